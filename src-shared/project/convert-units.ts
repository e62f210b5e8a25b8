import { siFactor, type Dimension, type Units } from '../units';
import type { Analysis, Excitation } from './analyses';
import type { Damper, Law } from './laws';
import type { Model } from './model';
import type { Project } from './project';
import type { ExpressionSignal, SamplesSignal, Signal } from './signals';

/** A value in the old units, times this, is the value in the new ones. */
type Factor = (dimension: Dimension) => number;

/** One in-place conversion for each member of a union, so that a new member does not compile until it has its own. */
type Conversions<Union extends Record<Tag, string>, Tag extends string> = {
  [Member in Union as Member[Tag]]: (item: Member, factor: Factor) => void;
};

/** Drops binary noise and nothing more, so that 60 t comes back from kips and inches as 60. */
function times(value: number, factor: number): number {
  if (factor === 1) return value;
  const exact = value * factor;
  const short = Number(exact.toPrecision(12));
  return Math.abs(short - exact) <= 1e-14 * Math.abs(exact) ? short : exact;
}

function scale<Key extends string>(item: Partial<Record<Key, number>>, key: Key, factor: number): void {
  const value = item[key];
  if (value !== undefined) item[key] = times(value, factor);
}

function scaleMatrix(matrix: number[][] | undefined, factor: number): void {
  matrix?.forEach((row, index) => (matrix[index] = row.map((value) => times(value, factor))));
}

function convertDamper(damper: Damper, factor: Factor): void {
  scale(damper, 'c', factor('force') / factor('velocity') ** (damper.exponent ?? 1));
}

const LAWS: Conversions<Law, 'type'> = {
  elastic: (law, factor) => scale(law, 'k', factor('stiffness')),
};

const MODELS: Conversions<Model, 'kind'> = {
  'shear-building'({ storeys }, factor) {
    for (const storey of storeys) {
      scale(storey, 'mass', factor('mass'));
      scale(storey, 'height', factor('length'));
      LAWS[storey.law.type](storey.law as never, factor);
      if (storey.damper) convertDamper(storey.damper, factor);
    }
  },
  matrices(model, factor) {
    for (const name of ['mass', 'stiffness', 'damping'] as const) scaleMatrix(model[name], factor(name));
  },
};

const ANALYSES: Conversions<Analysis, 'type'> = {
  modal() {},
  'time-history'({ initial = [] }, factor) {
    for (const condition of initial.filter(({ dof }) => dof !== 'rz')) {
      scale(condition, 'displacement', factor('length'));
      scale(condition, 'velocity', factor('velocity'));
    }
  },
};

/** Whether a signal's numbers are in the project's units, so that only its use says what they measure. */
function isBare(signal: Signal): signal is SamplesSignal | ExpressionSignal {
  return (signal.type === 'samples' || signal.type === 'expression') && signal.unit === undefined;
}

function excitationsOf(project: Project, signal: Signal): Excitation[] {
  return (project.analyses ?? [])
    .flatMap((analysis) => ('excitations' in analysis ? (analysis.excitations ?? []) : []))
    .filter((excitation) => excitation.signal === signal.id);
}

function loadFactor(excitation: Excitation, factor: Factor): number {
  if (excitation.type === 'ground') return factor('acceleration');
  return excitation.dof === 'rz' ? factor('force') * factor('length') : factor('force');
}

/** Converts the signal where its uses agree on what it measures, and puts the rest into the excitations' scales. */
function convertSignal(signal: Signal, uses: Excitation[], from: Units, factor: Factor): void {
  if (uses.length === 0) return;
  let signalFactor = factor('acceleration');
  if (isBare(signal) && uses.every(({ type }) => type === 'ground')) {
    if (signalFactor !== 1) signal.unit = `${from.length}/s2`;
  } else if (isBare(signal)) {
    signalFactor = factor('force');
    if (signal.type === 'samples') signal.values = signal.values.map((value) => times(value, signalFactor));
    else if (signalFactor !== 1) signal.expression = `${times(1, signalFactor)} * (${signal.expression})`;
  }
  for (const use of uses) {
    const rest = loadFactor(use, factor) / signalFactor;
    if (rest !== 1) use.scale = times(use.scale ?? 1, rest);
  }
}

/** The signals that `convertUnits` leaves as they are, because nothing says whether they are forces or motions. */
export function unconvertibleSignals(project: Project): Signal[] {
  return (project.signals ?? []).filter((signal) => isBare(signal) && excitationsOf(project, signal).length === 0);
}

/** The same structure under the same loads, written in other units. */
export function convertUnits(project: Project, units: Units): Project {
  const factor: Factor = (dimension) => siFactor(dimension, project.units) / siFactor(dimension, units);
  const converted: Project = JSON.parse(JSON.stringify({ ...project, units }));
  MODELS[converted.model.kind](converted.model as never, factor);
  for (const analysis of converted.analyses ?? []) ANALYSES[analysis.type](analysis as never, factor);
  for (const signal of converted.signals ?? []) {
    convertSignal(signal, excitationsOf(converted, signal), project.units, factor);
  }
  return converted;
}
