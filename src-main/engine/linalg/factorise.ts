import { planElimination } from './elimination';
import { pivotSigns, type Factorisation } from './factorisation';
import { equationOrder, graphOf } from './graph';
import { minimumDegree } from './minimum-degree';
import { nestedDissection } from './nested-dissection';
import { SimplicialFactorisation, factorColumns, type FactorColumns } from './simplicial';
import type { Pattern, SymmetricMatrix } from './sparse';
import { SupernodalSolver } from './supernodal';

interface Solver {
  factorise(matrix: SymmetricMatrix, toUpdate: boolean): Factorisation;
  countNegativePivots(matrix: SymmetricMatrix): number;
}

/** In vertices. Up to here minimum degree gives the least fill, and beyond it nested dissection does. */
const MINIMUM_DEGREE_UP_TO = 1500;
/** In entries of L. Below this, dense panels are too small to repay their overhead. */
const SUPERNODES_FROM = 20_000;
const UPDATES_UP_TO = 300_000;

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
  const entries = elimination.counts.reduce((sum, count) => sum + count, 0);
  let [supernodal, columns]: [SupernodalSolver?, FactorColumns?] = [];
  const inPanels = (): SupernodalSolver => (supernodal ??= new SupernodalSolver(elimination));
  const byColumns = ({ values }: SymmetricMatrix): Factorisation =>
    new SimplicialFactorisation(elimination, (columns ??= factorColumns(elimination)), values);
  return {
    factorise: (matrix, toUpdate) =>
      entries < (toUpdate ? UPDATES_UP_TO : SUPERNODES_FROM) ? byColumns(matrix) : inPanels().factorise(matrix),
    countNegativePivots: (matrix) =>
      entries < SUPERNODES_FROM ? byColumns(matrix).negativePivots : inPanels().countNegativePivots(matrix),
  };
}

/** The ordering and the symbolic work are done once for each pattern. */
const solvers = new WeakMap<Pattern, Solver>();

function solverFor({ pattern }: SymmetricMatrix): Solver {
  let solver = solvers.get(pattern);
  if (!solver) solvers.set(pattern, (solver = planSolver(pattern)));
  return solver;
}

/** With `toUpdate`, a factor of moderate size is one that can be changed in place. */
export function factorise(matrix: SymmetricMatrix, toUpdate = false): Factorisation {
  return matrix.isDiagonal && !toUpdate
    ? divideByDiagonal(matrix.values)
    : solverFor(matrix).factorise(matrix, toUpdate);
}

export function countNegativeEigenvalues(matrix: SymmetricMatrix): number {
  return solverFor(matrix).countNegativePivots(matrix);
}
