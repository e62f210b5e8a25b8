import { formatNumber, formatPercent } from '@shared/format';
import { stepTraits } from '../../integrators/amplification';
import { TIME_ROUNDING, lengthOf } from './loading';
import type { March } from './march';
import type { HistoryProblem } from './problem';
import { lastValue } from './remembered';
import type { StepLimits } from './step-advice';

const REMEDY = 'Lower Δt, set it to "auto", or ask for an error estimate.';
const NOTABLE_IMPULSE = 0.01;
/** A resonance that a method moves by more than this share of its half-width is excited quite differently. */
const NOTABLE_DETUNING = 0.7;
/** Below this ω·Δt no method's period error matters, and rounding would spoil its measurement. */
const FINE = 0.01;

const lastError = lastValue<number>();

function abruptEnds({ patterns, duration }: HistoryProblem, dt: number): string[] {
  return patterns.flatMap(({ excitation, signal }) => {
    if (lengthOf(signal) >= duration * (1 - TIME_ROUNDING)) return [];
    const impulse = signal.dt * signal.values.reduce((sum, value) => sum + Math.abs(value), 0);
    if (!((dt / 2) * Math.abs(signal.values[signal.values.length - 1]) > NOTABLE_IMPULSE * impulse)) return [];
    return [
      `Signal "${excitation.signal}" drops to zero at once after ${formatNumber(lengthOf(signal))} s. The load is known at ` +
        `the steps only, so that drop is spread over one of them, which changes its impulse. ${REMEDY}`,
    ];
  });
}

function detuning(problem: HistoryProblem, { governingPeriod: period }: StepLimits, { dt, energy }: March): string[] {
  const { integrator, damped, duration } = problem;
  if (period === null || dt * integrator.stepsPerPeriod > period * (1 + 1e-3)) return [];
  const omega = (2 * Math.PI) / period;
  if (omega * dt < FINE) return [];
  const periodError = (): number => Math.abs(stepTraits(integrator, omega * dt).periodElongation ?? 0);
  const error = integrator.scheme ? lastError([integrator.scheme, omega * dt], periodError) : periodError();
  const halfWidth = Math.max(damped.leastRatioAt(omega) * omega, energy.decayRate()) + 1 / duration;
  if (!(error * omega > NOTABLE_DETUNING * halfWidth)) return [];
  return [
    `At Δt = ${formatNumber(dt)} s the method changes the period of ${formatNumber(period, 3)} s by ${formatPercent(error)}. ` +
      `With so little damping, that can change the peaks by far more. ${REMEDY}`,
  ];
}

/** What can spoil a step that meets the usual rules. An error estimate, where there is one, measures it instead. */
export function stepDoubts(problem: HistoryProblem, limits: StepLimits, run: March): string[] {
  return [...new Set(abruptEnds(problem, run.dt)), ...detuning(problem, limits, run)];
}
