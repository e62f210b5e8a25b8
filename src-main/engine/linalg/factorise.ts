import { planElimination } from './elimination';
import { pivotSigns, type Factorisation } from './factorisation';
import { equationOrder, graphOf } from './graph';
import { minimumDegree } from './minimum-degree';
import { nestedDissection } from './nested-dissection';
import { SimplicialFactorisation, factorColumns } from './simplicial';
import type { Pattern, SymmetricMatrix } from './sparse';
import { SupernodalSolver } from './supernodal';

interface Solver {
  factorise(matrix: SymmetricMatrix): Factorisation;
  countNegativePivots?(matrix: SymmetricMatrix): number;
}

/** In vertices. Up to here minimum degree gives the least fill, and beyond it nested dissection does. */
const MINIMUM_DEGREE_UP_TO = 1500;
/** In entries of L. Below this, dense panels are too small to repay their overhead. */
const SUPERNODES_FROM = 20_000;

function divideByDiagonal(diagonal: Float64Array): Factorisation {
  const inverse = diagonal.map((value) => (value === 0 ? 0 : 1 / value));
  return {
    ...pivotSigns(inverse, (place) => place),
    solve(x) {
      for (let i = 0; i < inverse.length; i++) x[i] *= inverse[i];
    },
  };
}

function planSolver(pattern: Pattern): Solver {
  const graph = graphOf(pattern);
  const order = graph.size <= MINIMUM_DEGREE_UP_TO ? minimumDegree(graph) : nestedDissection(graph);
  const elimination = planElimination(pattern, equationOrder(graph, order));
  if (elimination.counts.reduce((sum, count) => sum + count, 0) >= SUPERNODES_FROM)
    return new SupernodalSolver(elimination);
  const columns = factorColumns(elimination);
  return { factorise: ({ values }) => new SimplicialFactorisation(elimination, columns, values) };
}

/** The ordering and the symbolic work are done once for each pattern. */
const solvers = new WeakMap<Pattern, Solver>();

function solverFor({ pattern, isDiagonal }: SymmetricMatrix): Solver {
  if (isDiagonal) return { factorise: ({ values }) => divideByDiagonal(values) };
  let solver = solvers.get(pattern);
  if (!solver) solvers.set(pattern, (solver = planSolver(pattern)));
  return solver;
}

export function factorise(matrix: SymmetricMatrix): Factorisation {
  return solverFor(matrix).factorise(matrix);
}

export function countNegativeEigenvalues(matrix: SymmetricMatrix): number {
  const solver = solverFor(matrix);
  return solver.countNegativePivots?.(matrix) ?? solver.factorise(matrix).negativePivots;
}
