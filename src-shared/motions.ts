import type { RecordOptions } from './project/record-options';
import type { RecordSource } from './project/signals';
import type { AccelerationUnit } from './units';

/** Evenly spaced samples from t = 0. The series is linear between them and zero after the last. */
export interface Series {
  dt: number;
  values: Float64Array;
}

/** A project's signal in the project's units. */
export interface SampledSignal extends Series {
  /** Whether the signal carries a unit of acceleration. One that does not is a bare number, and may be a force. */
  isAcceleration: boolean;
  /** What a linked record's header says of it. */
  source?: RecordSource;
  warnings: string[];
}

/** In SI units, of the record as it stands, integrated from rest. */
export interface Measures {
  pga: number;
  pgv: number;
  pgd: number;
  arias: number;
  cav: number;
  d5_95: number;
  d5_75: number;
  /** From the first to the last sample above 0.05 g. */
  bracketedDuration: number;
  /** These three are null where a record has none, as one of zeros has no period. */
  housner: number | null;
  meanPeriod: number | null;
  predominantPeriod: number | null;
}

/** At a series' own instants. `husid` is the share of the Arias intensity that has built up. */
export interface Kinematics {
  velocity: Float64Array;
  displacement: Float64Array;
  husid: Float64Array;
}

/** One acceleration channel of a record, in m/s². */
export interface RecordChannel extends Series {
  name: string;
  /** The unit that the file's numbers were in. */
  unit: AccelerationUnit;
  source: RecordSource;
}

export interface Accelerogram {
  format: string;
  warnings: string[];
  channels: RecordChannel[];
}

/** A file on disk, perhaps in a zip archive there, or one that a browser knows only by its bytes. */
export type RecordLocation = { file: string; member?: string } | { name: string; bytes: Uint8Array };

/** How a file was read, as far as the reading got. `unit` and `dt` are what the file itself states. */
export interface Detected extends Omit<RecordOptions, 'override'> {
  format?: string;
  sheets?: string[];
  /** The columns of numbers in a table. */
  columns?: { number: number; heading: string }[];
  /** The first lines. */
  head?: string[];
}

/** Peaks of the continuous response, in the record's length unit. `sa` is absolute and `sv` relative. */
export interface ElasticSpectrum {
  damping: number;
  periods: number[];
  sd: number[];
  sv: number[];
  sa: number[];
  psv: number[];
  psa: number[];
}

/** Frequencies in Hz, and amplitudes in the series' unit times seconds. */
export interface FourierSpectrum {
  frequencies: Float64Array;
  amplitudes: Float64Array;
}

/** The median and the greatest pseudo-acceleration over all horizontal directions. */
export interface RotatedSpectrum {
  damping: number;
  periods: number[];
  rotD50: number[];
  rotD100: number[];
}

/** It has either `ductility` or `reduction`, the elastic strength over the yield strength. */
export interface InelasticRequest {
  periods: number[];
  damping: number;
  hardening?: number;
  ductility?: number;
  reduction?: number;
}

/** Of bilinear oscillators. `yieldAcceleration` is the yield strength over the mass. */
export interface InelasticSpectrum {
  damping: number;
  hardening: number;
  periods: number[];
  yieldDisplacement: number[];
  peakDisplacement: number[];
  yieldAcceleration: number[];
  ductility: number[];
  reduction: number[];
}

export interface AssessedRecord {
  id: string;
  psa: number[];
  pga: number;
  /** The further factor that brings this record nearest to the target. */
  fittingFactor: number;
  /** The same, raised alike for all records until the suite complies. */
  complyingFactor: number;
}

/** A suite as it stands beside its target, in m/s². The curves reach beyond the range, for drawing. */
export interface SuiteAssessment {
  periods: number[];
  target: number[];
  mean: number[];
  /** The least ratio of the mean to the target in the range, which must reach `share`, and its period. */
  lowestRatio: number;
  lowestAt: number;
  share: number;
  meanPga: number;
  /** Null where the code asks for none. */
  requiredPga: number | null;
  complies: boolean;
  records: AssessedRecord[];
  notes: string[];
}
