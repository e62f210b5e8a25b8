import { LARGE_FROM, expectSharedWork } from '../kernels/team';
import { planElimination, type Elimination } from './elimination';
import { pivotSigns, type Factorisation } from './factorisation';
import { beginOrdering, findOrdering, type Ordering } from './ordering';
import { SimplicialFactorisation, factorColumns, type FactorColumns } from './simplicial';
import type { Pattern, SymmetricMatrix } from './sparse';
import { SupernodalFactorisation, countNegativePivots } from './supernodal';
import { invert } from './vectors';

interface Solver {
  factorise(matrix: SymmetricMatrix, toUpdate: boolean): Factorisation;
  countNegativePivots(matrix: SymmetricMatrix, beside?: Factorisation): number;
}

/** In entries of L. Below this, dense panels are too small to repay their overhead. */
const SUPERNODES_FROM = 20_000;
const UPDATES_UP_TO = 300_000;

function divideByDiagonal(diagonal: Float64Array): Factorisation {
  const inverse = invert(diagonal.slice());
  return {
    ...pivotSigns(inverse, (place) => place),
    solve(x) {
      for (let i = 0; i < inverse.length; i++) x[i] *= inverse[i];
    },
  };
}

function planSolver(pattern: Pattern, { order, entries, plan }: Ordering): Solver {
  let [elimination, columns]: [Elimination?, FactorColumns?] = [];
  function byColumns({ values }: SymmetricMatrix): Factorisation {
    elimination ??= planElimination(pattern, order);
    return new SimplicialFactorisation(elimination, (columns ??= factorColumns(elimination)), values);
  }
  return {
    factorise: (matrix, toUpdate) =>
      !plan || (toUpdate && entries < UPDATES_UP_TO) ? byColumns(matrix) : new SupernodalFactorisation(plan, matrix),
    countNegativePivots: (matrix, beside) =>
      plan ? countNegativePivots(plan, matrix, beside) : byColumns(matrix).negativePivots,
  };
}

/** The ordering and the symbolic work are done once for each pattern. */
const solvers = new WeakMap<Pattern, Solver>();
const begun = new WeakMap<Pattern, () => Ordering>();

/** Has helpers started for a system of about this many equations, if it is large. Returns whether there will be any. */
export function expectSystem(size: number): boolean {
  return size >= LARGE_FROM && expectSharedWork();
}

/** Lets a helper find the ordering while the values are still being computed. */
export function expectPattern(pattern: Pattern): void {
  if (expectSystem(pattern.size)) begun.set(pattern, beginOrdering(pattern, SUPERNODES_FROM));
}

function solverFor({ pattern }: SymmetricMatrix): Solver {
  let solver = solvers.get(pattern);
  if (!solver) {
    expectSystem(pattern.size);
    const found = begun.get(pattern)?.() ?? findOrdering(pattern, SUPERNODES_FROM);
    solvers.set(pattern, (solver = planSolver(pattern, found)));
  }
  return solver;
}

/** With `toUpdate`, a factor of moderate size is one that can be changed in place. */
export function factorise(matrix: SymmetricMatrix, toUpdate = false): Factorisation {
  return matrix.isDiagonal && !toUpdate
    ? divideByDiagonal(matrix.values)
    : solverFor(matrix).factorise(matrix, toUpdate);
}

/** `beside` is a factor whose memory may be borrowed, if it is of the same pattern. */
export function countNegativeEigenvalues(matrix: SymmetricMatrix, beside?: Factorisation): number {
  return solverFor(matrix).countNegativePivots(matrix, beside);
}
