// The order of elimination for a sparse pattern, and the fronts of its factor, for linalg/ordering.ts.

import { Doubles, Integers, skipPast } from './common/heap';
import { Graph } from './ordering/graph';
import { minimumDegree } from './ordering/minimum-degree';
import { nestedDissection } from './ordering/nested-dissection';
import { Parts } from './ordering/parts';
import { Plan } from './ordering/plan';
import { Supernodes } from './ordering/supernodes';
import { Tree } from './ordering/tree';

export { doubles, freeAll, integers } from './common/heap';

/** In vertices. Up to here minimum degree gives the least fill, and beyond it nested dissection does. */
const MINIMUM_DEGREE_UP_TO = 1500;

/**
 * `answer` must be the last array that was made. It receives the entries of L, and the addresses of the order and, with
 * at least `frontsFrom` entries, of the plan.
 */
export function findOrdering(
  _task: i32,
  rowStart: Integers,
  columns: Integers,
  coordinates: Doubles,
  frontsFrom: f64,
  answer: Doubles,
): void {
  skipPast(answer);
  const graph = new Graph(rowStart, columns, coordinates);
  const tree = new Tree(graph, graph.size <= MINIMUM_DEGREE_UP_TO ? minimumDegree(graph) : nestedDissection(graph));
  answer[0] = tree.entries();
  answer[1] = <f64>changetype<usize>(graph.equationOrder(tree.order));
  if (answer[0] < frontsFrom) return;
  const nodes = new Supernodes(tree);
  answer[2] = <f64>changetype<usize>(new Plan(graph, nodes, new Parts(nodes)));
}
