import { dirname, isAbsolute, resolve } from 'node:path';
import { LARGEST_VALUE, MOST_SAMPLES, peakOf, sampleCount, scaled } from '@main/engine/signals/series';
import { NOISE_STEP, syntheticMotion } from '@main/engine/signals/synthetic';
import { channelOf, readRecordFile } from '@main/records/read-record';
import { formatNumber, plural } from '@shared/format';
import type { SampledSignal, Series } from '@shared/motions';
import { ProblemError, badInput, inputProblem } from '@shared/problems';
import type {
  ExpressionSignal,
  FileSignal,
  RecordSource,
  SamplesSignal,
  Signal,
  SyntheticSignal,
} from '@shared/project/signals';
import { accelerationFactor, type AccelerationUnit, type Units } from '@shared/units';
import { shareRefusal } from './shares';

/** A sine strays this far at about nine samples a period. */
const NOTABLE_STRAY = 0.06;
const FEWEST_SYNTHETIC_STEPS = 20;

/** A signal in its own unit. */
interface Source extends Series {
  unit?: AccelerationUnit;
  source?: RecordSource;
  warnings?: string[];
}

const FIELD_NAMES = {
  dt: 'the time step',
  duration: 'the duration',
  pga: 'the peak acceleration',
  groundFrequency: "the ground's frequency",
  groundDamping: "the ground's damping ratio",
};

function requirePositive(signal: Partial<Record<keyof typeof FIELD_NAMES, number>>): void {
  const problems = Object.entries(FIELD_NAMES).flatMap(([field, name]) => {
    const value = signal[field as keyof typeof FIELD_NAMES];
    if (value === undefined || value > 0) return [];
    return inputProblem(`${name} is ${formatNumber(value, 6)}, but it must be greater than zero.`, [field]);
  });
  if (problems.length > 0) throw new ProblemError(...problems);
}

function checkedCount({ duration, dt }: { duration: number; dt: number }, fewestSteps: number): number {
  const count = sampleCount(duration, dt);
  const span = `${formatNumber(duration, 6)} s at a time step of ${formatNumber(dt, 6)} s`;
  if (count > MOST_SAMPLES) {
    throw badInput(`${span} is more than ${plural(MOST_SAMPLES, 'sample')}. Raise dt or shorten the duration.`, ['dt']);
  }
  if (count <= fewestSteps) {
    throw badInput(`${span} is less than ${plural(fewestSteps, 'step')}. Lower dt or lengthen the duration.`, ['dt']);
  }
  return count;
}

function fromSamples({ dt, values, unit }: SamplesSignal): Source {
  if (values.length < 2 || values.length > MOST_SAMPLES) {
    const range = `from 2 to ${plural(MOST_SAMPLES, 'value')}`;
    throw badInput(`it has ${plural(values.length, 'value')}, but it must have ${range}.`, ['values']);
  }
  return { dt, values: Float64Array.from(values), unit };
}

async function fromExpression(signal: ExpressionSignal): Promise<Source> {
  const count = checkedCount(signal, 1);
  // mathjs is slow to load, and most projects have no formula.
  const { sampleFormula, strayBetweenSamples } = await import('@main/engine/signals/formula');
  const { expression, dt, unit } = signal;
  const values = sampleFormula(expression, dt, count);
  const isCoarse = strayBetweenSamples(expression, { dt, values }) > NOTABLE_STRAY;
  const warning = `Samples ${formatNumber(dt)} s apart do not follow the formula between them. Lower its dt.`;
  return { dt, values, unit, warnings: isCoarse ? [warning] : [] };
}

function fromSeed(signal: SyntheticSignal): Source {
  const requireWithin = (field: keyof typeof FIELD_NAMES, least: number, most: number, unit: string): void => {
    const value = signal[field];
    if (value === undefined || (value >= least && value <= most)) return;
    const range = `from ${least} to ${most}${unit}`;
    throw badInput(`${FIELD_NAMES[field]} is ${formatNumber(value, 6)}${unit}, but it must be ${range}.`, [field]);
  };
  requireWithin('duration', FEWEST_SYNTHETIC_STEPS * NOISE_STEP, 3600, ' s');
  requireWithin('groundFrequency', 0.1, 25, ' Hz');
  requireWithin('groundDamping', 0.01, 2, '');
  checkedCount(signal, FEWEST_SYNTHETIC_STEPS);
  return { ...syntheticMotion(signal), unit: 'm/s2' };
}

async function fromFile({ path, channel = 1, ...options }: FileSignal, projectFile: string | null): Promise<Source> {
  if (path.trim() === '') throw badInput('it names no file. Choose a record.', ['path']);
  if (projectFile === null && !isAbsolute(path)) {
    const reason = `"${path}" is relative to the project's file, and the project has none yet.`;
    throw badInput(`${reason} Save the project, or give the record's full path.`, ['path']);
  }
  const refusal = shareRefusal(path, projectFile);
  if (refusal) throw new ProblemError({ code: 'file', message: refusal, path: ['path'] });
  const record = await readRecordFile(resolve(dirname(projectFile ?? ''), path), options).catch((error) => {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(...error.problems.map((one) => (one.path.length > 0 ? one : { ...one, path: ['path'] })));
  });
  return { ...channelOf(record, channel), unit: 'm/s2', warnings: record.warnings };
}

function sourceOf(signal: Signal, projectFile: string | null): Source | Promise<Source> {
  switch (signal.type) {
    case 'samples':
      return fromSamples(signal);
    case 'expression':
      return fromExpression(signal);
    case 'synthetic':
      return fromSeed(signal);
    case 'file':
      return fromFile(signal, projectFile);
  }
}

/** Before any processing, in the project's units. */
export async function originalOf(signal: Signal, units: Units, projectFile: string | null): Promise<SampledSignal> {
  requirePositive(signal);
  const { dt, values, unit, source, warnings = [] } = await sourceOf(signal, projectFile);
  if (!(peakOf(values) <= LARGEST_VALUE))
    throw badInput('its values are too large to compute with. Check their scale.');
  return {
    dt,
    values: unit ? scaled(values, accelerationFactor(unit, units)) : values,
    isAcceleration: unit !== undefined,
    source,
    warnings,
  };
}
