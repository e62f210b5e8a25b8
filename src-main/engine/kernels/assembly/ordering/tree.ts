import { Integers, filled, integers, inverse } from '../common/heap';
import { Graph } from './graph';

/** The elimination tree of a graph's vertices. Its indices are places in the order of elimination. */
export class Tree {
  /** The first later place in each column of L, or −1. */
  parent: Integers;
  /** The equations below each one's own in its columns of L. */
  further: Integers;
  private places: Integers;
  private reachedFrom: Integers;

  constructor(
    public graph: Graph,
    public order: Integers,
  ) {
    this.parent = filled(graph.size, -1);
    this.further = integers(graph.size);
    this.places = inverse(order);
    this.reachedFrom = integers(graph.size);
    for (let place = 0; place < graph.size; place++) this.addRow(place);
  }

  /** Below the diagonal of L. */
  entries(): f64 {
    let sum: f64 = 0;
    for (let place = 0; place < this.graph.size; place++) {
      const own = <f64>this.graph.equationsOf(this.order[place]);
      sum += own * (<f64>this.further[place] + (own - 1) / 2);
    }
    return sum;
  }

  /** Row i of L has an entry in every column on the tree's paths from the entries of row i of A up to i. */
  private addRow(i: i32): void {
    const graph = this.graph;
    const parent = this.parent;
    const further = this.further;
    const reachedFrom = this.reachedFrom;
    const vertex = this.order[i];
    const equations = graph.equationsOf(vertex);
    reachedFrom[i] = i;
    for (let n = graph.start[vertex]; n < graph.start[vertex + 1]; n++) {
      for (let j = this.places[graph.neighbours[n]]; j < i && reachedFrom[j] !== i; j = parent[j]) {
        if (parent[j] < 0) parent[j] = i;
        further[j] += equations;
        reachedFrom[j] = i;
      }
    }
  }
}
