import { Doubles, Integers, accumulate, doubles, filled, integers } from '../common/heap';
import { Supernodes, sweepCost } from './supernodes';

/**
 * The most that a subtree of each level may cost beside the whole tree. An even tree gets eight branches, so that a slow
 * core can take fewer, and two limbs. A twig stays with its parent.
 */
const LARGEST_SHARES: StaticArray<f64> = [0.15, 0.55];
const TRUNK = 2;
const SMALLEST_SHARE: f64 = 0.02;

/** Each supernode's subtree, as a share of the cost of all. */
function subtreeShares(nodes: Supernodes): Doubles {
  const shares = doubles(nodes.count);
  let total: f64 = 0;
  for (let node = 0; node < nodes.count; node++) {
    const own = sweepCost(nodes.pivots[node], nodes.further[node]);
    total += own;
    shares[node] += own;
    if (nodes.parent[node] >= 0) shares[nodes.parent[node]] += shares[node];
  }
  for (let node = 0; node < nodes.count; node++) shares[node] /= total;
  return shares;
}

function levelOf(share: f64): i32 {
  let level = 0;
  while (level < TRUNK && share > LARGEST_SHARES[level]) level++;
  return level;
}

/** The tree cut into branches, the limbs that they grow from, and the trunk. Parts of one level can be worked on side by side. */
export class Parts {
  /** The top supernode of each part but the trunk, which is last. They go level by level, and largest first. */
  roots: i32[] = [];
  /** The first part of each level, and one past the last. */
  levelStart: Integers = integers(TRUNK + 2);
  ofNode: Integers;
  /** The supernodes, one part after another, and where each part starts among them. */
  sequence: Integers;
  start: Integers = integers(0);

  constructor(nodes: Supernodes) {
    this.ofNode = filled(nodes.count, -1);
    this.sequence = integers(nodes.count);
    const shares = subtreeShares(nodes);
    for (let level = 0; level < TRUNK; level++) {
      this.findRoots(nodes, shares, level);
      this.levelStart[level + 1] = this.roots.length;
    }
    this.levelStart[TRUNK + 1] = this.roots.length + 1;
    this.listNodes(nodes);
  }

  private findRoots(nodes: Supernodes, shares: Doubles, level: i32): void {
    const roots = this.roots;
    const first = roots.length;
    for (let node = nodes.count - 1; node >= 0; node--) {
      if (levelOf(shares[node]) > level) continue;
      if (levelOf(shares[node]) === level && shares[node] >= SMALLEST_SHARE) {
        let place = roots.push(node) - 1;
        for (; place > first && shares[roots[place - 1]] < shares[node]; place--) roots[place] = roots[place - 1];
        roots[place] = node;
      }
      node = nodes.subtreeStart[node];
    }
  }

  private listNodes(nodes: Supernodes): void {
    const trunk = this.roots.length;
    const ofNode = this.ofNode;
    const start = (this.start = integers(trunk + 3));
    for (let part = 0; part < trunk; part++) ofNode[this.roots[part]] = part;
    for (let node = nodes.count - 1; node >= 0; node--) {
      if (ofNode[node] < 0) ofNode[node] = nodes.parent[node] < 0 ? trunk : ofNode[nodes.parent[node]];
      start[ofNode[node] + 2]++;
    }
    accumulate(start);
    for (let node = 0; node < nodes.count; node++) this.sequence[start[ofNode[node] + 1]++] = node;
  }
}
