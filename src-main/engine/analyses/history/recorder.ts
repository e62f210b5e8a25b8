import type { Motion } from '../../integrators/stepper';
import { addScaled, largestMagnitude } from '../../linalg/vectors';
import type { RowMatrix } from './row-matrix';

/** Keeps the peak of every row, and the whole history of the first few. */
export class Recorder {
  /** The values at the step last recorded. */
  readonly values: Float64Array;
  readonly peaks: Float64Array;
  readonly peakSteps: Int32Array;
  readonly lowest: Float64Array;
  readonly highest: Float64Array;
  readonly histories: Float64Array[];
  /** The largest entries of u, v and a among the instants passed to `notice`. */
  readonly largest = [0, 0, 0];
  readonly tailSums: Float64Array;

  constructor(
    private readonly rows: RowMatrix,
    withHistory: number,
    private readonly steps: number,
    /** How many of the last steps are averaged. */
    private readonly tail: number,
  ) {
    this.tailSums = new Float64Array(rows.count);
    this.values = new Float64Array(rows.count);
    this.peaks = new Float64Array(rows.count);
    this.peakSteps = new Int32Array(rows.count);
    this.lowest = new Float64Array(rows.count).fill(Infinity);
    this.highest = new Float64Array(rows.count).fill(-Infinity);
    this.histories = Array.from({ length: withHistory }, () => new Float64Array(steps + 1));
  }

  record(step: number, state: Float64Array): void {
    const { values, peaks, peakSteps, lowest, highest, histories } = this;
    this.rows.evaluate(state, values);
    if (step > this.steps - this.tail) addScaled(this.tailSums, 1, values);
    for (let row = 0; row < histories.length; row++) histories[row][step] = values[row];
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if (value >= lowest[row] && value <= highest[row]) continue;
      lowest[row] = Math.min(lowest[row], value);
      highest[row] = Math.max(highest[row], value);
      if (Math.abs(value) > peaks[row]) {
        peaks[row] = Math.abs(value);
        peakSteps[row] = step;
      }
    }
  }

  /** For a run that ends before its last step. */
  stopAt(step: number): void {
    if (step < this.steps) this.histories.forEach((values, row) => (this.histories[row] = values.slice(0, step + 1)));
  }

  tailMeans(): Float64Array {
    return this.tail > 0 ? this.tailSums.map((sum) => sum / this.tail) : this.values;
  }

  notice({ u, v, a }: Motion): void {
    [u, v, a].forEach((part, p) => (this.largest[p] = Math.max(this.largest[p], largestMagnitude(part))));
  }
}
