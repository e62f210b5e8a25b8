import { describeMethod, type Method } from './project/methods';
import type { Table } from './tables';

/** What one step does to an undamped oscillator. Null where its motion no longer oscillates, or Δt is T/2 or more. */
export interface StepTraits {
  spectralRadius: number;
  /** As fractions. */
  periodElongation: number | null;
  numericalDamping: number | null;
}

export interface MethodTraits extends StepTraits {
  method: Method;
  /** The largest stable Δt/T; null when any is stable. */
  stabilityLimit: number | null;
  /** u/u(0) at each step of a free vibration, for as long as it stays in bounds. */
  vibration: number[];
  /** At each of the lab's `ratios`. */
  curve: StepTraits[];
}

export interface MethodsFindings {
  /** Values of Δt/T. */
  ratios: number[];
  methods: MethodTraits[];
}

export interface Trial {
  dt: number;
  /** The largest among the outputs, as fractions of their converged peaks: of the peak, and at any step. */
  peakError?: number;
  historyError?: number;
  seconds?: number;
  /** In place of those, why there is no result. */
  refusal?: string;
}

export interface Comparison {
  /** How the converged solution was found, and a bound on its own error. */
  reference: { method: Method; dt: number; error: number };
  methods: { method: Method; trials: Trial[] }[];
}

export interface HandCalculation {
  method: Method;
  dt: number;
  equations: string[];
  constants: Table;
  steps: Table;
  /** For each row of `steps`, in a nonlinear oscillator under an implicit method. */
  iterations?: Table[];
  warnings: string[];
}

export const USUAL_METHODS: Method[] = [
  { name: 'average-acceleration' },
  { name: 'linear-acceleration' },
  { name: 'central-difference' },
  { name: 'wilson' },
  { name: 'hht', alpha: -0.1 },
];

const percent = (fraction: number | null | undefined): number | null =>
  typeof fraction === 'number' ? 100 * fraction : null;

export function traitsTable({ methods }: MethodsFindings, ratio: number): Table {
  return {
    label: `The methods at Δt/T = ${ratio}`,
    columns: [
      { title: 'Method', align: 'left' },
      { title: 'Stable up to Δt/T', digits: 3 },
      { title: 'Spectral radius' },
      { title: 'Period elongation', unit: '%', digits: 3 },
      { title: 'Numerical damping', unit: '%', digits: 3 },
    ],
    rows: methods.map(({ method, stabilityLimit, spectralRadius, periodElongation, numericalDamping }) => [
      describeMethod(method) + (ratio > (stabilityLimit ?? Infinity) ? ': unstable' : ''),
      stabilityLimit ?? 'any',
      spectralRadius,
      percent(periodElongation),
      percent(numericalDamping),
    ]),
  };
}

export function trialsTable({ methods }: Comparison): Table {
  return {
    label: 'Trials',
    columns: [
      { title: 'Method', align: 'left' },
      { title: 'Δt', unit: 's' },
      { title: 'Error of a peak', unit: '%', digits: 2 },
      { title: 'Error at a step', unit: '%', digits: 2 },
      { title: 'Run time', unit: 's', digits: 2 },
      { title: 'Note', align: 'left' },
    ],
    rows: methods.flatMap(({ method, trials }) =>
      trials.map(({ dt, peakError, historyError, seconds, refusal = '' }) => [
        describeMethod(method),
        dt,
        percent(peakError),
        percent(historyError),
        seconds,
        refusal,
      ]),
    ),
  };
}
