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

/** The state is u, v and a, the load factors, the springs' excess forces, and a one for what is constant. */
export function stateLayout({
  system,
  patterns,
  nonlinear,
}: HistoryProblem): Record<'factors' | 'excess' | 'one', number> {
  const factors = PARTS.length * system.size;
  const excess = factors + patterns.length;
  return { factors, excess, one: excess + (nonlinear?.springs.length ?? 0) };
}

/** Response rows as one sparse matrix on the state, for one short loop at each step. */
export class RowMatrix {
  /** The rows as given, then the parts of derived rows that are not among them. */
  private readonly rows: ResponseRow[];
  private readonly derived: DerivedRow[] = [];
  private readonly partValues = new Float64Array(8);
  readonly start: Int32Array;
  readonly indices: Int32Array;
  readonly weights: Float64Array;

  constructor(given: ResponseRow[], problem: HistoryProblem) {
    const { system, patterns, project, nonlinear } = problem;
    const layout = stateLayout(problem);
    const origin = problem.origin();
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
      patterns.forEach((pattern, k) => add(layout.factors + k, pattern.directEffect(row)));
      if (nonlinear) row.excess?.indices.forEach((index, k) => add(layout.excess + index, row.excess!.values[k]));
      if (!row.derived) add(layout.one, origin.valueOf(row));
      start.push(indices.length);
    }
    this.start = Int32Array.from(start);
    this.indices = Int32Array.from(indices);
    this.weights = Float64Array.from(weights);
  }

  get count(): number {
    return this.rows.length;
  }

  /** Whether `start`, `indices` and `weights` tell all. */
  get isLinear(): boolean {
    return this.derived.length === 0;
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
