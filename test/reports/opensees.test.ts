import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runAnalysis } from '@main/engine/analyses/run';
import { comment, literal, quoted } from '@main/reports/opensees/literals';
import { differences, figuresOf, worstOf } from '../../bench/verification/compare.mjs';
import { FEATURES } from '../../bench/verification/features.mjs';
import { duhamel, tempFolder } from '../e2e/support/built';
import { building, ground, history, motionOf, projectOf, signalsOf, storey } from '../support/engine';
import fixture from './fixtures/exported-scripts.json';

const STRING = /"(?:[^"\\\n]|\\.)*"/g;

function exported(fields, ...flags) {
  const folder = tempFolder();
  const [file, target] = [join(folder, 'a.duhamel'), join(folder, 'a.py')];
  writeFileSync(file, JSON.stringify(projectOf(fields)));
  const { status, stdout } = duhamel('export', file, '-o', target, ...flags);
  return { status, stdout, script: readFileSync(target, 'utf8') };
}

const named = (name) => ({
  title: name,
  model: building(storey(2, 200)),
  signals: [{ id: name, type: 'samples', dt: 0.1, values: [0, 1, -2, 0], processing: [{ type: 'scale', factor: 3 }] }],
  outputs: [motionOf(name, 1)],
  analyses: [
    { id: name, ...history('piecewise-exact', 0.01, { excitations: [ground(name)] }) },
    { id: 'modes', type: 'modal', modes: 1 },
  ],
});

describe('the exported script', () => {
  it('holds the model, the processed signal and the step, and says what it approximates', () => {
    const { status, stdout, script } = exported(named('quake'));
    expect(status).toBe(0);
    expect(script).toContain('model.storey("1", mass=2, height=3, law={"type": "elastic", "k": 200})');
    expect(script).toContain('SIGNALS = {"quake": {"dt": 0.1, "values": [0, 3, -6, 0]}}');
    expect(script).toMatch(/dt=0\.01,\s+steps=30,/);
    const note = '"quake": OpenSees has no piecewise-exact method';
    expect(stdout).toContain(note);
    expect(script.slice(0, script.indexOf('\nimport'))).toContain(`# - ${note}`);
    // The period is for OpenSees to find.
    expect(script).not.toContain('0.628');
  });

  it('holds only the code and the signals that the chosen analyses need', () => {
    const { script } = exported(named('quake'), '--only', 'modes');
    expect(script).toContain('def modal(');
    expect(script).toContain('SIGNALS = {}');
    expect(script).not.toMatch(/def time_history|class Plane/);
  });

  it('lists a study as not translated', () => {
    const project = JSON.parse(readFileSync('examples/collapse-fragility.duhamel', 'utf8'));
    const { id } = project.analyses.find(({ type }) => type === 'ida');
    const { stdout, script } = exported(project, '--only', id);
    for (const text of [stdout, script]) expect(text).toContain(`"${id}": Not translated.`);
  });

  it("has the same code whatever the user's text is", () => {
    const codeOf = (name) =>
      exported(named(name))
        .script.replace(/^#.*\n/gm, '')
        .replace(STRING, '""')
        .replace(/[\s,]/g, '');
    expect(codeOf('"""\nprint(1)\r# coding: utf-7 \\"\u2028\\')).toBe(codeOf('quake'));
  });

  it('writes any text as one literal that reads back the same, and keeps a comment to its lines', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }), (wide, narrow) => {
        const text = wide + narrow;
        expect(quoted(text).match(STRING)).toEqual([quoted(text)]);
        const read = quoted(text)
          .slice(1, -1)
          .replace(
            /\\(?:u(\w{4})|U(\w{8})|(["\\]))/g,
            (_, a, b, sign) => sign ?? String.fromCodePoint(parseInt(a ?? b, 16)),
          );
        expect(read).toBe(text);
        for (const line of comment(text).split('\n')) expect(line).toMatch(/^#\P{C}*$/u);
      }),
    );
    expect(literal([2e11, true, null, 'θ'])).toBe('[2e+11, True, None, "θ"]');
  });
});

describe('what OpenSees gave for the exported scripts', () => {
  // These are where the scripts say that they approximate. docs/verification.md shows the causes.
  const APPROXIMATED = /^(Bouc-wen|Flag|A frame with a release)/;

  it.each(fixture.runs)('$project: $analysis', ({ project: title, analysis: id, figures }) => {
    const project = projectOf(FEATURES.find((each) => each.title === title));
    const analysis = project.analyses.find((each) => each.id === id);
    const ours = figuresOf(runAnalysis(project, analysis, signalsOf(project)).result);
    expect(Object.keys(ours)).toEqual(Object.keys(figures));
    const exact = analysis.type === 'response-spectrum' ? 2e-4 : 1e-7;
    expect(worstOf(differences(ours, figures)).gap).toBeLessThan(APPROXIMATED.test(title) ? 0.01 : exact);
  });
});
