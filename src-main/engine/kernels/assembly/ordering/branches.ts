import { Integers, doubles, filled, integers } from '../common/heap';
import { Supernodes, sweepCost } from './supernodes';

/** Of the cost of the whole tree. An even tree gets four branches, and a twig stays with the trunk. */
const LARGEST_SHARE: f64 = 0.35;
const SMALLEST_SHARE: f64 = 0.02;

/** Subtrees that can be worked on side by side, largest first, and after them the trunk, which is all the rest. */
export class Branches {
  roots: i32[] = [];
  /** The supernodes, one branch after another, and where each branch and the trunk start and end among them. */
  sequence: Integers;
  start: Integers = integers(0);
  ofNode: Integers = integers(0);

  constructor(nodes: Supernodes) {
    this.sequence = integers(nodes.count);
    this.findRoots(nodes);
    const trunk = this.roots.length;
    this.ofNode = filled(nodes.count, trunk);
    this.start = integers(trunk + 2);
    let next = 0;
    for (let branch = 0; branch < trunk; branch++) {
      for (let node = nodes.subtreeStart[this.roots[branch]]; node <= this.roots[branch]; node++)
        this.ofNode[(this.sequence[next++] = node)] = branch;
      this.start[branch + 1] = next;
    }
    for (let node = 0; node < nodes.count; node++) if (this.ofNode[node] === trunk) this.sequence[next++] = node;
    this.start[trunk + 1] = next;
  }

  private findRoots(nodes: Supernodes): void {
    const costs = doubles(nodes.count);
    let total: f64 = 0;
    for (let node = 0; node < nodes.count; node++) {
      const own = sweepCost(nodes.pivots[node], nodes.further[node]);
      total += own;
      costs[node] += own;
      if (nodes.parent[node] >= 0) costs[nodes.parent[node]] += costs[node];
    }
    const roots = this.roots;
    for (let node = nodes.count - 1; node >= 0; node--) {
      if (costs[node] > LARGEST_SHARE * total) continue;
      if (costs[node] >= SMALLEST_SHARE * total) {
        let place = roots.push(node) - 1;
        for (; place > 0 && costs[roots[place - 1]] < costs[node]; place--) roots[place] = roots[place - 1];
        roots[place] = node;
      }
      node = nodes.subtreeStart[node];
    }
  }
}
