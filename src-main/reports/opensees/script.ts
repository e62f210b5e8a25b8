import type { SampledSignal } from '@shared/motions';
import type { Analysis } from '@shared/project/analyses';
import { loadCasesUsedBy, signalsUsedBy } from '@shared/project/inputs';
import { outputsOf, probeDimension } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { AnalysisResult } from '@shared/results';
import { METRES_PER, accelerationFactor, unitLabel } from '@shared/units';
import { compileModel } from '../../engine/system/compile';
import { modesDampedExactly } from '../../engine/system/damped-structure';
import { MOST_DOFS_OF_MATRICES, translate, type Sizes } from './analyses';
import { call, comment, literal, quoted } from './literals';
import { modelCalls, modelNotes } from './model';
import chain from './python/chain.py?raw';
import common from './python/common.py?raw';
import harmonic from './python/harmonic.py?raw';
import history from './python/history.py?raw';
import main from './python/main.py?raw';
import base from './python/model.py?raw';
import modes from './python/modes.py?raw';
import plane from './python/plane.py?raw';
import pushover from './python/pushover.py?raw';
import spectrum from './python/spectrum.py?raw';

export interface ScriptRequest {
  project: Project;
  title: string;
  version: string;
  hash: string;
  analyses: Analysis[];
  /** Of all those analyses but studies. */
  runs: { result: AnalysisResult; signals: Map<string, SampledSignal> }[];
}

/** The Python that each type of analysis needs, beyond what all do. */
const SOURCES: Partial<Record<Analysis['type'], string[]>> = {
  static: [],
  modal: [modes],
  'time-history': [modes, history],
  'response-spectrum': [modes, spectrum],
  'frequency-response': [modes, harmonic],
  pushover: [modes, pushover],
};

const IMPORTS = `import argparse, collections, contextlib, functools, itertools, json, math, os, sys, types

import numpy as np
import openseespy.opensees as ops
import scipy.signal, scipy.sparse.linalg`;
/** On the change of displacement in an iteration. */
const TOLERANCE_IN_METRES = 1e-10;
const SAMPLE_DIGITS = 10;

const heading = (title: string): string => `# ---- ${title} `.padEnd(120, '-');
const assignments = (values: object): string =>
  Object.entries(values)
    .map(([name, value]) => `${name} = ${literal(value)}`)
    .join('\n');

function sizesOf({ model, damping }: Project): Sizes {
  const { size, mass } = compileModel(model);
  const dofsWithMass = mass.diagonal().filter((value) => value !== 0).length;
  const ratios = damping?.type === 'modal' ? (damping.ratios ?? [damping.ratio ?? 0]) : [];
  const dampedModes = ratios.some(Boolean) ? modesDampedExactly(size, dofsWithMass, ratios.length) : 0;
  return { dofs: size, dofsWithMass, dampedModes };
}

function header({ title, version, hash, project: { units } }: ScriptRequest, notes: string[]): string {
  // Python reads an encoding from the first two lines, so nothing of the user's is there.
  return [
    comment(`An independent check in OpenSees, exported by Duhamel ${version}.`),
    '#',
    comment(`Project: ${quoted(title)}`),
    comment(`Hash of its inputs: ${hash}`),
    comment(`Units: ${units.force}, ${units.length} and seconds`),
    '#',
    '#     pip install openseespy numpy scipy',
    '#     python THIS_FILE [--json] [--only ID] [--verbose]',
    '#',
    comment(
      "It holds none of Duhamel's results. It takes from Duhamel the processed signals, each time step and number of " +
        'steps, and the frequencies of a range. The project comes first, then how OpenSees builds and analyses it.',
    ),
    '#',
    comment(notes.length > 0 ? 'Not translated, or only approximated:' : 'Nothing was left out or approximated.'),
    ...notes.map((note) => comment(note, '- ')),
  ].join('\n');
}

/** The notes say what was not translated, or only approximated. The script holds them too. */
export function openSeesScript(request: ScriptRequest): { content: string; notes: string[] } {
  const { project, title, analyses, runs } = request;
  const { model, units, damping = {}, gravity = {}, loadCases = [] } = project;
  const sizes = sizesOf(project);
  const translated: Analysis[] = [];
  const entries: string[] = [];
  const subjects = new Map<string, string[]>();
  for (const analysis of analyses) {
    const { id, type } = analysis;
    const translation = translate(analysis, runs.find(({ result }) => result.id === id)?.result, project, sizes);
    for (const note of 'refusal' in translation ? [`Not translated. ${translation.refusal}`] : translation.notes)
      subjects.set(note, [...(subjects.get(note) ?? []), quoted(id)]);
    if ('refusal' in translation) continue;
    translated.push(analysis);
    const given = call('dict', [], translation.arguments, ' '.repeat(8));
    entries.push(`        (${quoted(id)}, ${quoted(type)}, ${type.replace('-', '_')}, ${given}),\n`);
  }
  const notes = [...modelNotes(project), ...[...subjects].map(([note, ids]) => `${ids.join(', ')}: ${note}`)];

  const cases = new Set(translated.flatMap((analysis) => loadCasesUsedBy(project, analysis)));
  const sampled = new Map(runs.flatMap(({ signals }) => [...signals]));
  const signals = translated.flatMap(signalsUsedBy).map((id): [string, object] => {
    const { dt, values } = sampled.get(id)!;
    return [id, { dt, values: Array.from(values, (value) => Number(value.toPrecision(SAMPLE_DIGITS))) }];
  });
  const sections = [
    `${header(request, notes)}\n\n${IMPORTS}`,
    `${heading('The project')}\n\n${assignments({
      TITLE: title,
      UNITS: units,
      G: accelerationFactor('g', units),
      DAMPING: damping,
      GRAVITY: gravity,
      LOAD_CASES: new Map(loadCases.filter(({ id }) => cases.has(id)).map(({ id, loads }) => [id, loads])),
      OUTPUTS: outputsOf(project).map((each) => ({ ...each, unit: unitLabel(probeDimension(each, model), units) })),
    })}`,
    `def analyses():\n    return [\n${entries.join('')}    ]`,
    ['def define_model(model):', ...modelCalls(project)].join('\n    '),
    `${heading('The model in OpenSees')}\n\n${assignments({
      TOLERANCE: TOLERANCE_IN_METRES / METRES_PER[units.length],
      FREE_DOFS: sizes.dofs,
      DOFS_WITH_MASS: sizes.dofsWithMass,
      DAMPED_MODES: sizes.dampedModes,
      MOST_DOFS_OF_MATRICES,
      NOTES: notes,
    })}`,
    base,
    ...(model.kind === 'plane' ? [plane] : []),
    // Modal superposition runs on a chain too.
    ...(model.kind !== 'plane' || translated.some(({ type }) => type === 'time-history') ? [chain] : []),
    `MODEL_KIND = ${model.kind === 'plane' ? 'Plane' : 'Chain'}`,
    `${heading('The analyses')}\n\n${common}`,
    ...new Set(translated.flatMap(({ type }) => SOURCES[type]!)),
    `${heading("Signals, processed and in the project's units")}\n\n${assignments({ SIGNALS: new Map(signals) })}`,
    `${heading('Running and printing')}\n\n${main}`,
  ];
  return { content: `${sections.map((section) => section.trim()).join('\n\n\n')}\n`, notes };
}
