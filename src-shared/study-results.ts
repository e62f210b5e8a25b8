/** What sets one run of a study apart. */
export interface Variation {
  signal?: string;
  /** On that signal, in place of the excitation's own scale. */
  factor?: number;
  intensity?: number;
  /** Of a sweep's parameters. */
  values?: number[];
}

export const PROFILED = ['displacement', 'driftRatio', 'absoluteAcceleration', 'shear'] as const;
export type Profiled = (typeof PROFILED)[number];

/** What a study keeps of a run. Only one that is `complete` has peaks. */
export interface RunSummary {
  ending: 'complete' | 'collapse' | 'not-converged' | 'failed';
  error?: string;
  warnings: string[];
  /** By output id, with the first periods of a modal analysis as "T1", "T2", … */
  peaks: Record<string, { value: number; unit: string }>;
  storeys?: { elevation: number[] } & Partial<Record<Profiled, number[]>>;
  /** The largest among the storeys. */
  driftRatio?: number;
  estimatedError?: number;
  imbalance?: number;
}

export type StudyRun = Variation & RunSummary;

export const STATISTICS = ['mean', 'p16', 'median', 'p84', 'max'] as const;
export type Statistics<Value> = Record<(typeof STATISTICS)[number], Value>;

interface StudyFields {
  runs: StudyRun[];
  counts: Record<RunSummary['ending'], number>;
}

/** Statistics are over the complete runs. */
export interface SuiteFields extends StudyFields {
  statistics: Record<string, Statistics<number> & { unit: string }>;
  profiles?: { elevation: number[] } & Partial<Record<Profiled, Statistics<number[]>>>;
}

export interface Capacity {
  signal: string;
  /** Where the limit state is reached, or else the highest intensity that is known to be short of it. */
  intensity: number;
  /** `unknown` is where a run that gave no answer hides it. */
  outcome: 'reached' | 'survived' | 'unknown';
}

/** P(exceeded | intensity) = Φ(ln(intensity/median)/dispersion). Both are null unless two records reach it. */
export interface Fragility {
  id: string;
  /** Null for collapse. */
  drift: number | null;
  capacities: Capacity[];
  median: number | null;
  dispersion: number | null;
}

export interface IdaFields extends StudyFields {
  /** Of Sa. */
  period?: number;
  /** The intensities at which 16, 50 and 84% of the records have reached each drift ratio; null where too few did. */
  fractiles: { driftRatios: number[] } & Record<'p16' | 'median' | 'p84', (number | null)[]>;
  fragilities: Fragility[];
}

/** With two parameters, the first changes fastest. */
export interface SweepFields extends StudyFields {
  parameters: { name: string; unit: string; values: number[] }[];
}
