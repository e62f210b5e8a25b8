import type { Motion } from '../../integrators/stepper';
import { largestMagnitude } from '../../linalg/vectors';
import type { ResponseRow } from '../../system/structure';
import type { HistoryProblem } from './problem';

const PARTS = ['displacement', 'velocity', 'acceleration'] as const;

/** A response this small beside the terms that make it up is rounding error, as where symmetry makes it zero. */
const NOISE = 1e-10;

/** Response rows as one sparse matrix on the state (u, v, a, load factors), for one short loop at each step. */
export class RowMatrix {
  readonly count: number;
  private readonly start: Int32Array;
  private readonly indices: Int32Array;
  private readonly weights: Float64Array;

  constructor(
    private readonly rows: ResponseRow[],
    { system, patterns, project }: HistoryProblem,
  ) {
    const [start, indices, weights]: number[][] = [[0], [], []];
    const add = (index: number, weight: number): void => {
      if (weight === 0) return;
      indices.push(index);
      weights.push(weight);
    };
    for (const row of rows) {
      PARTS.forEach((part, p) => {
        const vector = row[part] && project(row[part]);
        vector?.indices.forEach((index, k) => add(p * system.size + index, vector.values[k]));
      });
      patterns.forEach((pattern, k) => add(PARTS.length * system.size + k, pattern.directEffect(row)));
      start.push(indices.length);
    }
    this.count = rows.length;
    this.start = Int32Array.from(start);
    this.indices = Int32Array.from(indices);
    this.weights = Float64Array.from(weights);
  }

  value(row: number, state: Float64Array): number {
    const { start, indices, weights } = this;
    let sum = 0;
    for (let k = start[row]; k < start[row + 1]; k++) sum += weights[k] * state[indices[k]];
    return sum;
  }

  /** The size below which a row's value means nothing, given the largest entries of the structure's u, v and a. */
  noiseFloor(row: number, largest: number[]): number {
    const sumOf = (values: number[] = []): number => values.reduce((sum, value) => sum + Math.abs(value), 0);
    return NOISE * PARTS.reduce((sum, part, p) => sum + largest[p] * sumOf(this.rows[row][part]?.values), 0);
  }
}

/** Keeps the peak of every row, and the whole history of the first few. */
export class Recorder {
  readonly peaks: Float64Array;
  readonly peakSteps: Int32Array;
  readonly histories: Float64Array[];
  /** The largest entries of u, v and a among the instants passed to `notice`. */
  readonly largest = [0, 0, 0];

  constructor(
    private readonly rows: RowMatrix,
    withHistory: number,
    steps: number,
  ) {
    this.peaks = new Float64Array(rows.count);
    this.peakSteps = new Int32Array(rows.count);
    this.histories = Array.from({ length: withHistory }, () => new Float64Array(steps + 1));
  }

  record(step: number, state: Float64Array): void {
    const { rows, peaks, peakSteps, histories } = this;
    for (let row = 0; row < rows.count; row++) {
      const value = rows.value(row, state);
      if (row < histories.length) histories[row][step] = value;
      if (Math.abs(value) > peaks[row]) {
        peaks[row] = Math.abs(value);
        peakSteps[row] = step;
      }
    }
  }

  notice({ u, v, a }: Motion): void {
    [u, v, a].forEach((part, p) => (this.largest[p] = Math.max(this.largest[p], largestMagnitude(part))));
  }
}
