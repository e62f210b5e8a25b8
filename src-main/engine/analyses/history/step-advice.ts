import { formatNumber } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import { LAW_DEFAULTS, initialStiffness } from '@shared/project/laws';
import { METHOD_TITLES, type Method } from '@shared/project/methods';
import type { StepReport } from '@shared/results';
import { MatrixBuilder } from '../../linalg/builder';
import { combine } from '../../linalg/combine';
import type { SymmetricMatrix } from '../../linalg/sparse';
import { highestFrequency } from '../../modes/highest-frequency';
import { governingPeriod } from './governing-period';
import { lengthOf } from './loading';
import type { HistoryProblem } from './problem';

export type StepLimits = Pick<StepReport, 'stabilityLimit' | 'governingPeriod' | 'advisedStep'>;

/** In a system this large the stability limit is far below any advice, which is then not worth a factorisation. */
const STABILITY_GOVERNS_FROM = 2000;
const STABILITY_MARGIN = 0.9;
const STEP_ROUNDING = 1e-6;

/** The stiffness with every gap closed, and every law at its steepest. */
function stiffest({ system, nonlinear }: HistoryProblem): SymmetricMatrix {
  if (!nonlinear) return system.stiffness;
  const extra = new MatrixBuilder(system.size);
  for (const { law, deformation } of nonlinear.springs) {
    const steepest =
      law?.type === 'bouc-wen' ? Math.max(1, 2 * (law.beta ?? LAW_DEFAULTS.beta)) * law.k : (law?.k ?? 0);
    extra.addOuterProduct(steepest - initialStiffness(law), deformation);
  }
  return combine([1, system.stiffness], [1, extra.build()]);
}

/** The shortest period with which two masses bounce on a gap between them. */
function contactPeriod({ system, nonlinear }: HistoryProblem): number {
  const masses = system.mass.diagonal();
  const periods = (nonlinear?.springs ?? []).map(({ law, deformation: { indices, values } }) => {
    const mobility = indices.reduce((sum, equation, k) => sum + values[k] ** 2 / masses[equation], 0);
    return law?.type === 'gap' && law.gap > 0 && mobility < Infinity
      ? (2 * Math.PI) / Math.sqrt(law.k * mobility)
      : Infinity;
  });
  return periods.reduce((a, b) => Math.min(a, b), Infinity);
}

export function stepLimits(problem: HistoryProblem): StepLimits {
  const { damped, whole, system, integrator, superposition } = problem;
  const isConditional = integrator.stabilityLimit < Infinity;
  const highest = isConditional || superposition ? highestFrequency(system.mass, stiffest(problem)) : Infinity;
  const stabilityLimit = isConditional && highest > 0 ? integrator.stabilityLimit / highest : null;
  const period =
    highest === 0 || (isConditional && system.size > STABILITY_GOVERNS_FROM) ? null : governingPeriod(damped, whole);
  // Modes that are left out are not integrated, so their periods do not matter to the step.
  const shortest = Math.min(Math.max(period ?? Infinity, (2 * Math.PI) / highest), contactPeriod(problem));
  const governing = shortest < Infinity ? shortest : null;
  const advised = Math.min(
    (governing ?? Infinity) / integrator.stepsPerPeriod,
    ...whole.patterns.map(({ signal }) => signal.dt),
  );
  return { stabilityLimit, governingPeriod: governing, advisedStep: advised < Infinity ? advised : null };
}

const seconds = (time: number): string => `${formatNumber(time, 3)} s`;

/** To three figures and never above the limit, so that the step which a message names is one that passes. */
function secondsBelow(limit: number): string {
  const unit = 10 ** (Math.floor(Math.log10(limit)) - 2);
  return seconds(Math.floor((limit / unit) * (1 + 1e-12)) * unit);
}

export function refuseUnstableStep(problem: HistoryProblem, method: Method, limits: StepLimits, dt: number): void {
  const { stabilityLimit } = limits;
  if (stabilityLimit === null || dt < stabilityLimit) return;
  const shortest = (2 * Math.PI * stabilityLimit) / problem.integrator.stabilityLimit;
  throw analysisFailure(
    `${METHOD_TITLES[method.name]} is unstable at Δt = ${formatNumber(dt)} s. The shortest period is ${seconds(shortest)}, ` +
      `so Δt must stay below ${secondsBelow(stabilityLimit)}. Lower Δt, set it to "auto", or use average acceleration.`,
    ['dt'],
  );
}

function divides(step: number, interval: number): boolean {
  return Math.abs(interval / step - Math.round(interval / step)) < STEP_ROUNDING * (interval / step);
}

/** Steps this much finer than a signal's follow its corners closely even where they do not land on them. */
const FINE_ENOUGH = 4;

export function stepWarnings(
  { integrator, patterns, duration }: HistoryProblem,
  limits: StepLimits,
  dt: number,
): string[] {
  const warnings = new Set<string>();
  const step = `Δt = ${formatNumber(dt)} s`;
  const { governingPeriod: period, advisedStep } = limits;
  if (period !== null && advisedStep !== null && dt * integrator.stepsPerPeriod > period * (1 + 1e-3)) {
    const harm = integrator.needsModes
      ? 'The values at the steps are exact, but peaks between them are missed'
      : 'Peaks may be well off';
    warnings.add(
      `${step} is coarse: the shortest period that matters is ${seconds(period)}, and needs ` +
        `${integrator.stepsPerPeriod} steps. ${harm}. Lower Δt to ${secondsBelow(advisedStep)}, or set it to "auto".`,
    );
  }
  for (const { excitation, signal } of patterns) {
    const samples = `the samples of signal "${excitation.signal}", which are ${formatNumber(signal.dt)} s apart`;
    const remedy = 'Use a whole fraction of that step, or "auto".';
    if (divides(dt, signal.dt) || signal.dt > Math.min(duration, lengthOf(signal))) continue;
    if (dt > signal.dt) warnings.add(`${step} skips some of ${samples}, so part of the load is lost. ${remedy}`);
    else if (dt > signal.dt / FINE_ENOUGH)
      warnings.add(`${step} falls between ${samples}, and cuts their peaks. ${remedy}`);
  }
  return [...warnings];
}

/** How many times finer than the finest signal a step may be made in order to land on the samples of all of them. */
const MOST_COMMON_DIVISIONS = 10;
const FEWEST_STEPS = 20;

function commonStep(steps: number[]): number {
  const finest = Math.min(...steps);
  for (let parts = 1; parts <= MOST_COMMON_DIVISIONS; parts++) {
    if (steps.every((step) => divides(finest / parts, step))) return finest / parts;
  }
  return finest;
}

/** The least of 1, 2, 4, 5, 10, 20, 40, 50, … that reaches `parts`, so that the step is a round number. */
function roundParts(parts: number): number {
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(parts)));
  return decade * ([1, 2, 4, 5].find((multiple) => decade * multiple >= parts * (1 - STEP_ROUNDING)) ?? 10);
}

/** Where "auto" starts: a whole fraction of the signals' step, or of the duration, within every limit. */
export function firstAutomaticStep({ patterns, duration }: HistoryProblem, limits: StepLimits): number {
  const base = patterns.length > 0 ? commonStep(patterns.map(({ signal }) => signal.dt)) : duration;
  const largest = Math.min(
    duration / FEWEST_STEPS,
    limits.advisedStep ?? Infinity,
    STABILITY_MARGIN * (limits.stabilityLimit ?? Infinity),
  );
  return base / roundParts(base / largest);
}
