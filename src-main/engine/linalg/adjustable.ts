import { MatrixBuilder } from './builder';
import { combine } from './combine';
import { solveComplex } from './complex';
import { zeros } from './dense';
import type { Factorisation } from './factorisation';
import { factorise } from './factorise';
import { SimplicialFactorisation } from './simplicial';
import type { SymmetricMatrix } from './sparse';
import { addScaled, sparseDot, type SparseVector } from './vectors';

/** Solves with A + Σ weights[i]·bᵢ·bᵢᵀ, whose weights change a few at a time. They start at zero. */
export interface AdjustableSolver {
  reweigh(weights: Float64Array): void;
  solve(x: Float64Array): void;
}

/** One whose `factorisation` is always that of the whole sum. */
export interface UpdatingSolver extends AdjustableSolver {
  factorisation: SimplicialFactorisation;
}

export const isUpdatedInPlace = (solver: AdjustableSolver): solver is UpdatingSolver => 'factorisation' in solver;

/** After this many rank-one updates the factor is made afresh, so that their rounding cannot build up. */
const MOST_UPDATES = 200;
/** An update costs about as much as factoring this many equations. */
const UPDATE_COST = 12;
/** Woodbury's identity costs the cube of the number of changed weights. */
const MOST_CORRECTIONS = 80;

function outerProducts(size: number, vectors: SparseVector[], weightOf: (index: number) => number): SymmetricMatrix {
  const builder = new MatrixBuilder(size);
  vectors.forEach((vector, index) => builder.addOuterProduct(weightOf(index), vector));
  return builder.build();
}

/** Updates the factor itself along a path of its elimination tree. */
function updating(
  base: SymmetricMatrix,
  factorisation: SimplicialFactorisation,
  vectors: SparseVector[],
): UpdatingSolver {
  const { rowStart, columns } = base.pattern;
  const entries = vectors.map(({ indices, values }) =>
    indices.flatMap((row, i) =>
      indices.flatMap((column, j) =>
        column > row ? [] : [{ at: columns.indexOf(column, rowStart[row]), value: values[i] * values[j] }],
      ),
    ),
  );
  const applied = new Float64Array(vectors.length);
  const values = new Float64Array(base.values.length);
  let updates = 0;
  return {
    factorisation,
    solve: (x) => factorisation.solve(x),
    reweigh(weights) {
      let changes = 0;
      for (let i = 0; i < weights.length; i++) if (weights[i] !== applied[i]) changes++;
      if (changes === 0) return;
      let isSound = changes * UPDATE_COST <= base.size && (updates += changes) <= MOST_UPDATES;
      for (let i = 0; i < weights.length && isSound; i++) {
        if (weights[i] !== applied[i]) isSound = factorisation.update(weights[i] - applied[i], vectors[i]);
      }
      applied.set(weights);
      if (isSound) return;
      values.set(base.values);
      for (let i = 0; i < weights.length; i++) for (const { at, value } of entries[i]) values[at] += weights[i] * value;
      factorisation.factor(values);
      updates = 0;
    },
  };
}

/** Keeps a large factor, and corrects its solutions by Woodbury's identity until too many weights have changed. */
function correcting(
  base: SymmetricMatrix,
  first: Factorisation,
  vectors: SparseVector[],
  factor: (matrix: SymmetricMatrix) => Factorisation,
): AdjustableSolver {
  let factorisation = first;
  const factored = new Float64Array(vectors.length);
  const solved = new Map<number, Float64Array>();
  let changed: { vector: SparseVector; change: number; solution: Float64Array }[] = [];

  function solutionFor(index: number): Float64Array {
    if (solved.has(index)) return solved.get(index)!;
    const x = new Float64Array(base.size);
    vectors[index].indices.forEach((equation, k) => (x[equation] += vectors[index].values[k]));
    factorisation.solve(x);
    solved.set(index, x);
    return x;
  }

  return {
    reweigh(weights) {
      let indices = [...weights.keys()].filter((i) => weights[i] !== factored[i]);
      if (new Set([...indices, ...solved.keys()]).size > MOST_CORRECTIONS) {
        factorisation = factor(combine([1, base], [1, outerProducts(base.size, vectors, (i) => weights[i])]));
        factored.set(weights);
        solved.clear();
        indices = [];
      }
      changed = indices.map((i) => ({
        vector: vectors[i],
        change: weights[i] - factored[i],
        solution: solutionFor(i),
      }));
    },
    solve(x) {
      factorisation.solve(x);
      const coupling = changed.map(({ vector, change }, i) =>
        Float64Array.from(changed, ({ solution }, j) => Number(i === j) + change * sparseDot(vector, solution)),
      );
      const forces = Float64Array.from(changed, ({ vector, change }) => change * sparseDot(vector, x));
      const { length } = forces;
      if (!solveComplex({ re: coupling, im: zeros(length) }, { re: forces, im: new Float64Array(length) }, 0))
        forces.fill(NaN);
      changed.forEach(({ solution }, i) => addScaled(x, -forces[i], solution));
    },
  };
}

/** `complete` may add a part of A that is not sparse to each factorisation of the rest. */
export function adjustableSolver(
  matrix: SymmetricMatrix,
  vectors: SparseVector[],
  complete: (factorisation: Factorisation) => Factorisation = (factorisation) => factorisation,
): AdjustableSolver {
  const base = combine([1, matrix], [1, outerProducts(matrix.size, vectors, () => 0)]);
  const canChange = vectors.some(({ indices }) => indices.length > 0);
  const first = complete(factorise(base, canChange));
  if (!canChange) return { solve: (x) => first.solve(x), reweigh() {} };
  if (first instanceof SimplicialFactorisation) return updating(base, first, vectors);
  return correcting(base, first, vectors, (sum) => complete(factorise(sum)));
}
