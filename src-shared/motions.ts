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

/** What the user supplies for a file that does not state it. */
export interface RecordOptions {
  unit?: AccelerationUnit;
  dt?: number;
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
