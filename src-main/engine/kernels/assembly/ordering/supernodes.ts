import { padded } from '../common/front';
import { Integers, filled, integers } from '../common/heap';
import { Tree } from './tree';

/** What a sweep pays for a supernode apart from its entries, in entries: for each further row, and once. */
const COST_PER_ROW: f64 = 2;
const FIXED_COST: f64 = 40;

export function sweepCost(pivots: i32, further: i32): f64 {
  const columns = <f64>padded(pivots);
  return columns * (columns / 2 + 2) + (columns + COST_PER_ROW) * <f64>padded(further) + FIXED_COST;
}

/** Groups of vertices that are eliminated together in one front. Every subtree is contiguous and ends on its root. */
export class Supernodes {
  count: i32 = 0;
  parent: Integers = integers(0);
  /** In equations. */
  pivots: Integers = integers(0);
  further: Integers = integers(0);
  /** The first supernode of each one's subtree. */
  subtreeStart: Integers = integers(0);
  ofVertex: Integers;
  /** The vertices, one supernode after another. */
  vertices: Integers;

  constructor(tree: Tree) {
    const size = tree.graph.size;
    this.ofVertex = integers(size);
    this.vertices = integers(size);
    const pivots = integers(size);
    for (let place = 0; place < size; place++) pivots[place] = tree.graph.equationsOf(tree.order[place]);
    this.number(tree, pivots, amalgamate(tree, pivots));
    this.listVertices(tree.order);
  }

  private number(tree: Tree, pivots: Integers, isJoined: Integers): void {
    const size = tree.graph.size;
    // The supernodes in each subtree, where a joined vertex is not one.
    const subtree = integers(size + 1);
    for (let place = 0; place < size; place++) {
      subtree[place] += 1 - isJoined[place];
      subtree[tree.parent[place] < 0 ? size : tree.parent[place]] += subtree[place];
    }
    const count = (this.count = subtree[size]);
    this.parent = integers(count);
    this.pivots = integers(count);
    this.further = integers(count);
    this.subtreeStart = integers(count);

    const lastFree = integers(count + 1);
    lastFree[0] = count - 1;
    for (let place = size - 1; place >= 0; place--) {
      const above = tree.parent[place] < 0 ? -1 : this.ofVertex[tree.order[tree.parent[place]]];
      const node = (this.ofVertex[tree.order[place]] = isJoined[place] ? above : lastFree[above + 1]);
      if (isJoined[place]) continue;
      lastFree[above + 1] -= subtree[place];
      lastFree[node + 1] = node - 1;
      this.parent[node] = above;
      this.pivots[node] = pivots[place];
      this.further[node] = tree.further[place];
      this.subtreeStart[node] = node + 1 - subtree[place];
    }
  }

  private listVertices(order: Integers): void {
    const next = integers(this.count + 1);
    for (let k = 0; k < order.length; k++) next[this.ofVertex[k] + 1]++;
    for (let node = 0; node < this.count; node++) next[node + 1] += next[node];
    for (let k = 0; k < order.length; k++) this.vertices[next[this.ofVertex[order[k]]]++] = order[k];
  }
}

function joinIfCheaper(child: i32, place: i32, pivots: Integers, further: Integers): i32 {
  const apart = sweepCost(pivots[child], further[child]) + sweepCost(pivots[place], further[place]);
  if (sweepCost(pivots[child] + pivots[place], further[place]) > apart) return 0;
  pivots[place] += pivots[child];
  return 1;
}

/**
 * Marks each vertex that is joined to its parent, which it is while the zeros that this stores cost less than it saves
 * (Ashcraft and Grimes, 1989). The child most like its parent comes first. `pivots` become those of the groups.
 */
function amalgamate(tree: Tree, pivots: Integers): Integers {
  const size = pivots.length;
  const further = tree.further;
  const isJoined = integers(size);
  const firstChild = filled(size, -1);
  const nextSibling = integers(size);
  for (let place = 0; place < size; place++) {
    for (let child = firstChild[place]; child >= 0; child = nextSibling[child])
      isJoined[child] = joinIfCheaper(child, place, pivots, further);
    const above = tree.parent[place];
    if (above < 0) continue;
    const first = firstChild[above];
    if (first < 0 || further[place] >= further[first]) {
      nextSibling[place] = first;
      firstChild[above] = place;
    } else {
      nextSibling[place] = nextSibling[first];
      nextSibling[first] = place;
    }
  }
  return isJoined;
}
