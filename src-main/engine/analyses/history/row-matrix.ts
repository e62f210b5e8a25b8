import type { ResponseRow } from '../../system/structure';
import type { HistoryProblem } from './problem';

const PARTS = ['displacement', 'velocity', 'acceleration'] as const;

/** A response this small beside the terms that make it up is rounding error, as where symmetry makes it zero. */
const NOISE = 1e-10;

interface DerivedRow {
  row: number;
  parts: number[];
  combine(values: Float64Array): number;
}

function termSize({ derived, ...row }: ResponseRow, largest: number[]): number {
  if (derived) return Math.max(...derived.parts.map((part) => termSize(part, largest)));
  const sumOf = (values: number[] = []): number => values.reduce((sum, value) => sum + Math.abs(value), 0);
  return PARTS.reduce((sum, part, p) => sum + largest[p] * sumOf(row[part]?.values), 0);
}

/** Response rows as one sparse matrix on the state (u, v, a, load factors), for one short loop at each step. */
export class RowMatrix {
  /** The rows as given, then the parts of derived rows that are not among them. */
  private readonly rows: ResponseRow[];
  private readonly derived: DerivedRow[] = [];
  private readonly partValues = new Float64Array(8);
  private readonly start: Int32Array;
  private readonly indices: Int32Array;
  private readonly weights: Float64Array;

  constructor(given: ResponseRow[], { system, patterns, project }: HistoryProblem) {
    const rows = (this.rows = [...given]);
    const places = new Map(rows.map((row, place) => [row, place]));
    given.forEach(({ derived }, row) => {
      if (!derived) return;
      const parts = derived.parts.map((part) => places.get(part) ?? rows.push(part) - 1);
      this.derived.push({ row, parts, combine: derived.combine });
    });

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
    this.start = Int32Array.from(start);
    this.indices = Int32Array.from(indices);
    this.weights = Float64Array.from(weights);
  }

  get count(): number {
    return this.rows.length;
  }

  evaluate(state: Float64Array, values: Float64Array): void {
    const { start, indices, weights, partValues } = this;
    for (let row = 0, k = 0; row < values.length; row++) {
      let sum = 0;
      for (const end = start[row + 1]; k < end; k++) sum += weights[k] * state[indices[k]];
      values[row] = sum;
    }
    for (const { row, parts, combine } of this.derived) {
      for (let k = 0; k < parts.length; k++) partValues[k] = values[parts[k]];
      values[row] = combine(partValues);
    }
  }

  /** The size below which a row's value means nothing, given the largest entries of u, v and a. */
  noiseFloor(row: number, largest: number[]): number {
    return NOISE * termSize(this.rows[row], largest);
  }
}
