import { processed, type Surroundings } from '@main/engine/signals/processing/apply';
import { formatNumber, plural } from '@shared/format';
import type { SampledSignal, Series } from '@shared/motions';
import { badInput, ProblemError, type Problem } from '@shared/problems';
import type { MotionLibrary } from '@shared/project/inputs';
import { startOf, type Step } from '@shared/project/processing';
import type { Project } from '@shared/project/project';
import type { Signal } from '@shared/project/signals';
import { METRES_PER, type Units } from '@shared/units';
import { hashOf, seriesHash } from './hash';
import { originalOf } from './signal-sources';

const MOST_SAMPLES_IN_ALL = 100_000_000;
const MOST_REMEMBERED = 64;
const remembered = new Map<string, Series & { warnings: string[] }>();

/** Matching takes up to seconds, and every edit and chart asks for the signal again. */
function processedOnce(
  original: Series,
  steps: Step[],
  surroundings: Omit<Surroundings, 'warnings'>,
): Series & { warnings: string[] } {
  const key = hashOf([
    steps,
    surroundings.spectra,
    surroundings.metresPerUnit,
    [original, ...surroundings.partners.values()].map(seriesHash),
  ]);
  const warnings: string[] = [];
  const result = remembered.get(key) ?? { ...processed(original, steps, { ...surroundings, warnings }), warnings };
  if (steps.some(({ type }) => type === 'match')) remembered.set(key, result);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
  return { ...result, values: result.values.slice() };
}

/** Two signals that are rotated with each other must each see the other unrotated. */
function beforeRotation(signal: Signal): Signal {
  const first = signal.processing?.findIndex(({ type }) => type === 'rotate') ?? -1;
  return first < 0 ? signal : { ...signal, processing: signal.processing!.slice(0, first) };
}

/** Processed, and in the project's units. The paths of its problems start at the signal. */
export async function sampleSignal(
  signal: Signal,
  units: Units,
  projectFile: string | null,
  { signals = [], spectra = [] }: MotionLibrary = {},
): Promise<SampledSignal> {
  const original = await originalOf(signal, units, projectFile);
  const { processing = [] } = signal;
  if (processing.length === 0) return original;

  const doubts: string[] = [];
  const partners = new Map<string, Series>();
  for (const [index, step] of processing.entries()) {
    const other = step.type === 'rotate' && step.with !== signal.id && signals.find(({ id }) => id === step.with);
    if (!other) continue;
    const sampling = sampleSignal(beforeRotation(other), units, projectFile, { spectra });
    partners.set(other.id, await sampling.catch(reword(`signal "${other.id}"`, () => ['processing', index, 'with'])));
    const { dt } = partners.get(other.id)!;
    const apart = Math.abs(startOf(processing.slice(0, index), dt) - startOf(beforeRotation(other).processing, dt));
    if (apart > dt / 2)
      doubts.push(
        `It starts ${formatNumber(apart)} s apart from "${other.id}", so the rotation mixes different instants. Trim and pad both alike.`,
      );
  }
  const { dt, values, warnings } = processedOnce(original, processing, {
    metresPerUnit: METRES_PER[units.length],
    spectra,
    partners,
  });
  return { ...original, dt, values, warnings: [...original.warnings, ...doubts, ...warnings] };
}

/** For `.catch()`: puts an item's name before each problem, and moves its path. */
function reword(name: string, pathOf: (path: Problem['path']) => Problem['path']): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(
      ...error.problems.map(({ code, message, path }) => ({
        code,
        message: `${name}: ${message}`,
        path: pathOf(path),
      })),
    );
  };
}

/** The signals with these ids, or the problems of them all. An id that no signal has is left to the project's checks. */
export async function sampleSignals(
  project: MotionLibrary & Pick<Project, 'units'>,
  ids: string[],
  projectFile: string | null,
): Promise<Map<string, SampledSignal>> {
  const { signals = [], units } = project;
  const sampled = new Map<string, SampledSignal>();
  const problems: Problem[] = [];
  let samples = 0;
  for (const id of new Set(ids)) {
    const index = signals.findIndex((signal) => signal.id === id);
    if (index < 0) continue;
    try {
      const sampling = sampleSignal(signals[index], units, projectFile, project);
      sampled.set(id, await sampling.catch(reword(`Signal "${id}"`, (path) => ['signals', index, ...path])));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push(...error.problems);
    }
    samples += sampled.get(id)?.values.length ?? 0;
    if (samples > MOST_SAMPLES_IN_ALL) {
      const limit = plural(MOST_SAMPLES_IN_ALL, 'sample');
      throw badInput(`The signals have more than ${limit} in all. Use fewer at a time, or trim them.`, ['signals']);
    }
  }
  if (problems.length > 0) throw new ProblemError(...problems);
  return sampled;
}
