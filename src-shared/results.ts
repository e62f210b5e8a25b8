import type { Problem } from './problems';
import type { Analysis } from './project/analyses';
import type { Method } from './project/methods';
import type { ElementQuantity } from './project/outputs';
import type { SpringPlace } from './project/springs';
import type { Direction, Dof } from './project/references';
import type { IdaFields, SuiteFields, SweepFields } from './study-results';

// A result is small, plain JSON in the project's units: what `duhamel run --json` prints and what crosses IPC when a
// run ends. Its long arrays are `ResultData`, which stays in the main process until a viewer asks for one.

export type ByDirection<Value> = Partial<Record<Direction, Value>>;

interface Finished<Type extends Analysis['type']> {
  id: string;
  type: Type;
  status: 'ok';
  warnings: string[];
  seconds: number;
}

export interface FailedResult {
  id: string;
  type: Analysis['type'];
  status: 'failed';
  error: string;
  problems: Problem[];
  /** What a run that did not converge had reached. It is never a complete result. */
  partial?: PartialResult;
  warnings: string[];
  seconds: number;
}

/** C = mass·M + stiffness·K. */
export interface RayleighCoefficients {
  mass: number;
  stiffness: number;
}

export interface ModalSummary {
  /** Null for a rigid-body mode. */
  periods: (number | null)[];
  frequencies: number[];
  /** φᵀCφ / 2ω from all sources of damping; null for a rigid-body mode. */
  dampingRatios: (number | null)[];
  /** False when damping couples these modes, so that the ratios only describe the diagonal of ΦᵀCΦ. */
  classicalDamping: boolean;
  rayleigh?: RayleighCoefficients;
  /** φᵀMι, for shapes with φᵀMφ = 1. */
  participation: ByDirection<number[]>;
  effectiveMass: ByDirection<number[]>;
  /** With the mass on supports. */
  totalMass: ByDirection<number>;
  /** The mass that is free to move: what the effective masses of all modes add up to. */
  freeMass: ByDirection<number>;
}

export type ModalResult = Finished<'modal'> & ModalSummary;

export interface OutputPeak {
  /** The largest absolute value at the steps. */
  peak: number;
  peakTime: number;
  final: number;
  unit: string;
  /** Of the peak, as a fraction, from the time step alone. */
  estimatedError?: number;
}

/** For each storey, bottom first. A static result has signed values; the others have peaks, which need not coincide. */
export interface StoreyProfile {
  /** Of the floor on top of each storey. */
  elevation: number[];
  displacement: number[];
  absoluteAcceleration?: number[];
  drift: number[];
  driftRatio: number[];
  /** Signed, after a nonlinear history: the mean over the last period of the first mode. */
  residualDrift?: number[];
  shear: number[];
}

export interface StepReport {
  automatic: boolean;
  /** The step at which the method turns unstable; null when any step is stable. */
  stabilityLimit: number | null;
  /** The shortest period that matters; null when there is none. */
  governingPeriod: number | null;
  /** The largest step that follows that period and skips no sample of a signal. */
  advisedStep: number | null;
  /** The largest of the outputs' estimated errors; null when none was made. */
  estimatedError: number | null;
  /** The same for the peaks by storey, which halving does not wait for. */
  storeyError?: number;
  /** Every step that was run to reach that estimate, coarsest first. */
  tried: number[];
}

/** Relative energies. `input` includes the energy of the initial conditions. */
export interface Energies<Value> {
  input: Value;
  kinetic: Value;
  damping: Value;
  strain: Value;
  hysteretic: Value;
  /** In a nonlinear run with dampers, their part of `damping`. */
  dampers?: Value;
}

/** The energies at the end of the run. */
export interface EnergyBalance extends Energies<number> {
  /** The largest gap between the input and the sum of the others, as a fraction of the largest input. */
  imbalance: number;
}

export interface Superposition {
  modes: number;
  coupled: boolean;
  /** The share of the free mass that the modes hold, in each direction that the ground moves in. */
  massCaptured: ByDirection<number>;
}

export interface SpringSummary extends SpringPlace {
  kind: 'law' | 'damper';
  peakDeformation: number;
  peakForce: number;
  finalDeformation: number;
  /** The peak deformation over fy/k; null for what cannot yield. */
  ductility: number | null;
  /** The time, or in a pushover the control displacement, of first yield or contact; null if there was none. */
  yieldsAt: number | null;
  dissipated: number;
}

export interface IterationCounts {
  total: number;
  /** In one step, its cuts included. */
  most: number;
  cutSteps: number;
}

export interface NonlinearSummary {
  /** In the order in which they yield. */
  springs: SpringSummary[];
  iterations: IterationCounts;
}

/** A storey passed the drift limit, `at` a time or a control displacement, and the run stopped there. */
export interface Collapse {
  at: number;
  storey: number;
  driftLimit: number;
}

export interface TimeHistoryResult extends Finished<'time-history'> {
  method: Method;
  dt: number;
  steps: number;
  outputs: Record<string, OutputPeak>;
  step: StepReport;
  energy: EnergyBalance;
  storeys?: StoreyProfile;
  superposition?: Superposition;
  nonlinear?: NonlinearSummary;
  collapse?: Collapse;
}

/** The curve starts from the state under gravity. `storeys` and the result's fields are those at its end. */
export interface PushoverResult extends Finished<'pushover'> {
  displacements: number[];
  baseShears: number[];
  peakBaseShear: number;
  outputs: Record<string, { peak: number; final: number; unit: string; values: number[] }>;
  storeys?: StoreyProfile;
  nonlinear: NonlinearSummary;
  collapse?: Collapse;
}

type WithoutStatus<Result> = Result extends unknown ? Omit<Result, 'status'> : never;
export type PartialResult = WithoutStatus<TimeHistoryResult | PushoverResult>;

export interface StaticResult extends Finished<'static'> {
  outputs: Record<string, { value: number; unit: string }>;
  /** A bound on the relative error that rounding leaves in the displacements. */
  roundingError: number;
  storeys?: StoreyProfile;
}

export interface CombinedPeak {
  peak: number;
  unit: string;
  /** The signed peak in each mode, and each mode's share of the combined peak. The shares add up to 1. */
  modal: number[];
  shares: number[];
}

export interface ResponseSpectrumResult extends Finished<'response-spectrum'> {
  outputs: Record<string, CombinedPeak>;
  modes: ModalSummary;
  /** The pseudo-acceleration of each mode. */
  accelerations: number[];
  /** The share of the free mass that the modes hold in the direction of shaking. */
  massCaptured: number;
  storeys?: StoreyProfile;
}

/** The response is amplitude·cos(ωt − phase) to a load cos(ωt). `phase` is in degrees, from 0 to 360. */
export interface HarmonicOutput {
  amplitude: number[];
  phase: number[];
  unit: string;
  /** The largest amplitude among the frequencies. */
  peak: number;
  peakFrequency: number;
}

export interface FrequencyResponseResult extends Finished<'frequency-response'> {
  /** In Hz. */
  frequencies: number[];
  outputs: Record<string, HarmonicOutput>;
  superposition?: Superposition;
}

/** `reused` counts the runs that were found finished, and not computed again. */
type FinishedStudy<Type extends Analysis['type'], Fields> = Finished<Type> & Fields & { reused: number };
export type SuiteResult = FinishedStudy<'suite', SuiteFields>;
export type IdaResult = FinishedStudy<'ida', IdaFields>;
export type SweepResult = FinishedStudy<'sweep', SweepFields>;
export type StudyResult = SuiteResult | IdaResult | SweepResult;

export type AnalysisResult =
  | StudyResult
  | StaticResult
  | ModalResult
  | TimeHistoryResult
  | ResponseSpectrumResult
  | FrequencyResponseResult
  | PushoverResult
  | FailedResult;

/** Thinned to a few thousand instants, which `times` lists. */
export interface EnergyHistory extends Energies<Float64Array> {
  times: Float64Array;
  /** In a nonlinear run, the most iterations that a step took since the instant before. */
  iterations?: Float64Array;
}

/** One value for each node in the model's order, for each dof that the model has. */
export type NodalField = Partial<Record<Dof, Float64Array>>;

/** Values for every node and element in the model's order. NaN marks an item that has no such quantity. */
export interface ResultFields {
  displacement: NodalField;
  reaction: NodalField;
  elements: Partial<Record<ElementQuantity, Float64Array>>;
}

/** A time in a history, or an envelope over it: the largest absolute, the least or the greatest value of each item. */
export type FieldInstant = number | 'peak' | 'lowest' | 'highest';

export interface ResultData {
  /** Signed for a static analysis, and combined peaks for a response spectrum. */
  fields?: ResultFields;
  /** By output id: the values at t = 0, dt, 2dt, … */
  histories?: Map<string, Float64Array>;
  energy?: EnergyHistory;
  /** φᵀMφ = 1, and the largest component is positive. */
  shapes?: NodalField[];
}

/** What a run leaves behind. */
export interface RunOutcome {
  result: AnalysisResult;
  data: ResultData;
}

export interface RunProgress {
  /** What is being done, such as "Δt = 0.005 s". The fraction starts again with each stage. */
  stage: string;
  fraction: number;
  /** What a study has found so far. */
  interim?: StudyResult;
}

/** The first modes of a model that is being edited. */
export interface ModelPreview extends ModalSummary {
  shapes: NodalField[];
}

export function failedResult({ id, type }: Analysis, problems: Problem[], seconds = 0): FailedResult {
  const error = problems.map(({ message }) => message).join('\n');
  return { id, type, status: 'failed', error, problems, warnings: [], seconds };
}

/** The numbers of a run: those of a finished one, or those that one which did not converge had reached. */
export function reachedBy(result: AnalysisResult): WithoutStatus<Exclude<AnalysisResult, FailedResult>> | undefined {
  return result.status === 'ok' ? result : result.partial;
}
