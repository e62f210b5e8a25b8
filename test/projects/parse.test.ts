import { describe, expect, it } from 'vitest';
import { parseProject } from '@main/projects/parse';
import { problemsOf } from '@shared/problems';
import { oscillator } from '../e2e/support/oscillator';

function refusal(content: string | Uint8Array) {
  try {
    parseProject(content);
  } catch (error) {
    return problemsOf(error);
  }
  throw new Error('The project was accepted.');
}

function refusalAfter(edit: (project: any) => unknown) {
  const project = oscillator();
  edit(project);
  return refusal(JSON.stringify(project));
}

function rename(object: any, from: string, to: string) {
  object[to] = object[from];
  delete object[from];
}

describe('encodings', () => {
  const project = oscillator({ title: 'Bâtiment' });
  const text = JSON.stringify(project, null, 2).replaceAll('\n', '\r\n');
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 LE', Buffer.from(text, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
  ])('reads %s with Windows line ends', (_, bytes) => expect(parseProject(bytes)).toEqual(project));
});

describe('text that is not a project', () => {
  it.each([
    ['', /empty/],
    ['PEER NGA STRONG MOTION DATABASE RECORD', /not a Duhamel project/],
    ['[1, 2]', /not a Duhamel project/],
    ['{ "name": "a package" }', /not a Duhamel project/],
    ['{\n"format": "duhamel"\n"version": 1 }', /^Line 3, column 1: a comma is missing/],
    ['{\n"format": "duhamel",\n}', /^Line 3.*Remove the comma/],
    ['{ "format": "duhamel" // mine\n}', /^Line 1.*no comments/],
    ['{ "path": "C:\\data\\x" }', /backslash/],
    ['{ "format": "duhamel", "units": {', /cut short/],
    ['{ "format": "duhamel",\n"title": "a",\n"title": "b" }', /^Line 3: "title" is given twice, first on line 2/],
    [`{ "model": ${'['.repeat(50_000)}`, /nest more than 64/],
  ])('refuses case %#', (text, message) => {
    expect(refusal(text)).toEqual([
      expect.objectContaining({ code: 'bad-input', message: expect.stringMatching(message) }),
    ]);
  });

  it('refuses a number too large to hold', () => {
    const [problem] = refusal(JSON.stringify(oscillator()).replace('"height":3', '"height":1e999'));
    expect(problem.message).toBe('Storey 1: "height" must be a number, not a number out of range.');
  });
});

describe('a project of the wrong shape', () => {
  it.each<[(project: any) => unknown, string]>([
    [(p) => (p.dampng = {}), 'Project: unknown key "dampng". Did you mean "damping"?'],
    [(p) => rename(p.model.storeys[0], 'mass', 'Mas'), 'Storey 1: unknown key "Mas". Did you mean "mass"?'],
    [(p) => rename(p.model, 'storeys', 'stories'), 'Model: unknown key "stories". Did you mean "storeys"?'],
    [(p) => rename(p.analyses[0], 'type', 'typ'), 'Analysis "modes": unknown key "typ". Did you mean "type"?'],
    [
      (p) => (p.model.storeys[0].law.colour = 1),
      'Storey 1, law: unknown key "colour". The keys here are "type" and "k".',
    ],
    [(p) => (p.analyses[1].method.name = 'newmrk'), 'not the text "newmrk". Did you mean "newmark"?'],
    [(p) => (p.outputs[0].quantity = 'disp'), 'Did you mean "displacement"?'],
    [(p) => (p.units.force = 'KN'), 'Did you mean "kN"?'],
    [(p) => delete p.model.storeys[0].height, 'Storey 1: "height" is missing. Add it, as a number.'],
    [(p) => delete p.model.kind, 'Model: "kind" is missing. Add it, as "shear-building"'],
    [(p) => (p.analyses[1].dt = '0.01'), 'Analysis "free": "dt" must be a number or "auto", not the text "0.01".'],
    [(p) => (p.analyses[0].modes = 1.5), 'Analysis "modes": "modes" must be a whole number, not the number 1.5.'],
    [(p) => (p.analyses[1].initial[0].node = 1), 'Analysis "free", initial condition 1: "node" must be text'],
    [(p) => (p.analyses[1].method = 'hht'), 'Analysis "free": "method" must be a set of fields'],
    [(p) => (p.damping = { type: 'rayleigh', modes: [1] }), 'Damping: "modes" must be a list of at least 2 items'],
    [
      (p) => (p.model = { kind: 'matrices', mass: [[1]], stiffness: [[1], [2, null]] }),
      'Model: row 2, column 2 of "stiffness" must be a number, not null.',
    ],
  ])('tells fault %# once, in plain words', (edit, message) => {
    expect(refusalAfter(edit).map((problem) => problem.message)).toEqual([expect.stringContaining(message)]);
  });

  it('gives the path of the field', () => {
    expect(refusalAfter((p) => (p.model.storeys[0].law.k = '1'))[0].path).toEqual(['model', 'storeys', 0, 'law', 'k']);
  });

  it('cuts a long list of faults short', () => {
    const problems = refusalAfter(
      (p) => (p.signals = [{ id: 'a', type: 'samples', dt: 1, values: Array(500).fill('') }]),
    );
    expect(problems).toHaveLength(21);
    expect(problems[20].message).toBe('And 480 more problems.');
  });

  it('says of a newer version only that it is newer', () => {
    const problems = refusalAfter((p) => Object.assign(p, { version: 99, novelty: true }));
    expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(/newer.*Update Duhamel/)]);
  });
});

it('opens a project that makes no sense yet', () => {
  const unfinished = oscillator({ model: { kind: 'matrices', mass: [[-1, 2]], stiffness: [] } });
  expect(parseProject(JSON.stringify(unfinished))).toEqual(unfinished);
});
