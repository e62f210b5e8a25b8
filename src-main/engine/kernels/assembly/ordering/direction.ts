import { Doubles, Integers, integers } from '../common/heap';
import { Graph } from './graph';

function merge(keys: Doubles, source: Integers, target: Integers, from: i32, middle: i32, end: i32): void {
  let i = from;
  let j = middle;
  while (i < middle && j < end) target[from++] = keys[source[j]] < keys[source[i]] ? source[j++] : source[i++];
  while (i < middle) target[from++] = source[i++];
  while (j < end) target[from++] = source[j++];
}

/** A merge of the runs that are in order already, since meshes are mostly numbered in rows. */
function sortedBy(keys: Doubles): Integers {
  const size = keys.length;
  let sorted = integers(size);
  let spare = integers(size);
  const runEnds = integers(size + 1);
  let runs = 0;
  for (let k = 0; k < size; k++) {
    sorted[k] = k;
    if (k + 1 === size || keys[k + 1] < keys[k]) runEnds[++runs] = k + 1;
  }
  for (; runs > 1; runs = (runs + 1) >> 1) {
    for (let run = 0; run < runs; run += 2) {
      const end = runEnds[min(run + 2, runs)];
      merge(keys, sorted, spare, runEnds[run], runEnds[run + 1], end);
      runEnds[(run >> 1) + 1] = end;
    }
    const merged = spare;
    spare = sorted;
    sorted = merged;
  }
  return sorted;
}

function longestEdgeOf(graph: Graph, keys: Doubles, vertex: i32, longest: f64): f64 {
  for (let n = graph.start[vertex], end = graph.start[vertex + 1]; n < end; n++) {
    const length = keys[graph.neighbours[n]] - keys[vertex];
    if (length > longest) longest = length;
  }
  return longest;
}

/** The vertices of a graph in the order in which they lie along a line. */
export class Direction {
  sorted: Integers;
  /** No vertex further than this from a cut has a neighbour beyond it. */
  longestEdge: f64 = 0;

  constructor(
    graph: Graph,
    public keys: Doubles,
  ) {
    this.sorted = sortedBy(keys);
    for (let vertex = 0; vertex < graph.size; vertex++)
      this.longestEdge = longestEdgeOf(graph, keys, vertex, this.longestEdge);
  }

  /** The first place with the median key, or the one after the last if that is the least key too. */
  middleOf(from: i32, end: i32): i32 {
    const keys = this.keys;
    const sorted = this.sorted;
    let middle = (from + end) >> 1;
    const median = keys[sorted[middle]];
    if (keys[sorted[from]] === median) while (middle < end && keys[sorted[middle]] === median) middle++;
    else while (keys[sorted[middle - 1]] === median) middle--;
    return middle;
  }
}
