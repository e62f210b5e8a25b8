import { siFactor, type Units } from '../units';
import type { Analysis, HarmonicExcitation } from './analyses';
import { MODELS } from './conversion/models';
import { scale, times, type Conversions, type Factor } from './conversion/scaling';
import { partnersOf, signalsUsedBy } from './inputs';
import { loadDimension, type StaticLoad } from './loads';
import { numbersAt, withNumber } from './parameters';
import type { Project } from './project';
import type { ExpressionSignal, SamplesSignal, Signal } from './signals';

function convertLoad(load: StaticLoad, factor: Factor): void {
  if (load.type === 'self-weight') return;
  scale(load, 'value', factor(loadDimension(load)));
  if ('endValue' in load) scale(load, 'endValue', factor(loadDimension(load)));
}

function rescale(item: { scale?: number }, factor: number): void {
  if (factor !== 1) item.scale = times(item.scale ?? 1, factor);
}

function loadFactor(excitation: HarmonicExcitation, factor: Factor): number {
  if (excitation.type === 'force') return factor(loadDimension({ ...excitation, type: 'nodal' }));
  return excitation.type === 'ground' ? factor('acceleration') : 1;
}

const ANALYSES: Conversions<Analysis, 'type'> = {
  static({ loads = [] }, factor) {
    for (const load of loads) scale(load, 'value', factor(loadDimension({ ...load, type: 'nodal' })));
  },
  'response-spectrum'({ spectrum }, factor) {
    if (spectrum.type === 'table' && !spectrum.unit)
      spectrum.values = spectrum.values.map((value) => times(value, factor('acceleration')));
  },
  'frequency-response'({ excitations }, factor) {
    for (const excitation of excitations) rescale(excitation, loadFactor(excitation, factor));
  },
  modal() {},
  suite() {},
  ida() {},
  sweep() {},
  pushover: (analysis, factor) => scale(analysis, 'target', factor('length')),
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

/** Whether a suite or a step of processing takes the signal for an acceleration. */
function isTreatedAsMotion({ signals = [], suites = [] }: Project, { id, processing = [] }: Signal): boolean {
  return (
    processing.some((step) => step.type === 'match' || step.type === 'rotate' || 'pga' in step) ||
    [...signals.flatMap(partnersOf), ...suites.flatMap((suite) => suite.signals)].includes(id)
  );
}

/** A use of a signal, whose `scale` can be changed in place. A response spectrum uses its signal as a ground motion. */
interface Use {
  excitation: HarmonicExcitation;
  scaled: { scale?: number };
}

function usesOf(project: Project, signal: Signal): Use[] {
  return (project.analyses ?? []).flatMap((analysis): Use[] => {
    if (analysis.type === 'time-history') {
      const uses = analysis.excitations?.filter((excitation) => excitation.signal === signal.id) ?? [];
      return uses.map((excitation) => ({ excitation, scaled: excitation }));
    }
    if (analysis.type !== 'response-spectrum' || !signalsUsedBy(analysis).includes(signal.id)) return [];
    return [{ excitation: { type: 'ground', direction: analysis.direction }, scaled: analysis }];
  });
}

/** Converts the signal where its uses agree on what it measures, and puts the rest into the excitations' scales. */
function convertSignal(signal: Signal, uses: Use[], from: Units, factor: Factor): void {
  if (uses.length === 0) return;
  let signalFactor = factor('acceleration');
  if (isBare(signal) && uses.every(({ excitation }) => excitation.type === 'ground')) {
    if (signalFactor !== 1) signal.unit = `${from.length}/s2`;
  } else if (isBare(signal)) {
    signalFactor = uses.some(({ excitation }) => excitation.type === 'force') ? factor('force') : 1;
    if (signal.type === 'samples') signal.values = signal.values.map((value) => times(value, signalFactor));
    else if (signalFactor !== 1) signal.expression = `${times(1, signalFactor)} * (${signal.expression})`;
  }
  for (const { excitation, scaled } of uses) rescale(scaled, loadFactor(excitation, factor) / signalFactor);
}

/** The signals that `convertUnits` leaves as they are, because nothing says whether they are forces or motions. */
export function unconvertibleSignals(project: Project): Signal[] {
  return (project.signals ?? []).filter(
    (signal) => isBare(signal) && !isTreatedAsMotion(project, signal) && usesOf(project, signal).length === 0,
  );
}

function convertNumbers(project: Project, units: Units): Project {
  const factor: Factor = (dimension) => siFactor(dimension, project.units) / siFactor(dimension, units);
  const converted: Project = JSON.parse(JSON.stringify({ ...project, units }));
  MODELS[converted.model.kind](converted.model as never, factor);
  for (const { loads } of converted.loadCases ?? []) for (const load of loads) convertLoad(load, factor);
  for (const analysis of converted.analyses ?? []) ANALYSES[analysis.type](analysis as never, factor);
  for (const signal of converted.signals ?? []) {
    if (isBare(signal) && isTreatedAsMotion(project, signal)) signal.unit = `${project.units.length}/s2`;
    convertSignal(signal, usesOf(converted, signal), project.units, factor);
  }
  return converted;
}

/** The same structure under the same loads, written in other units. A sweep's values change as the number that they replace. */
export function convertUnits(project: Project, units: Units): Project {
  const converted = convertNumbers(project, units);
  for (const parameter of converted.analyses?.flatMap((analysis) =>
    analysis.type === 'sweep' ? analysis.parameters : [],
  ) ?? []) {
    const { path, values } = parameter;
    const [factor = 1] = numbersAt(convertNumbers(withNumber(project, path, 1), units), path);
    if (Array.isArray(values)) parameter.values = values.map((value) => times(value, factor));
    else for (const end of ['from', 'to'] as const) scale(values, end, factor);
  }
  return converted;
}
