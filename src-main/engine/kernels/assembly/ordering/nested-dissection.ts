// George's nested dissection (1973) with straight cuts: each part is halved along the direction that gives the smallest
// separator, and the separator is eliminated after both halves.

import { Doubles, Integers, doubles, integers } from '../common/heap';
import { Direction } from './direction';
import { Graph } from './graph';

const LEAF_SIZE = 3;
/** Slanted cuts are tried only on parts this large, whose separators dominate the cost. */
const SLANTED_FROM = 400;

/** Places in a direction's list: the part is cut before `middle`, and the separator is on one side of that. */
class Cut {
  middle: i32 = 0;
  separator: Integers;
  count: i32 = 0;
  cost: f64 = 0;

  constructor(
    public direction: Direction,
    size: i32,
  ) {
    this.separator = integers(size);
  }
}

function slanted(first: Doubles, sign: f64, second: Doubles): Doubles {
  const keys = doubles(first.length);
  for (let k = 0; k < keys.length; k++) keys[k] = first[k] + sign * second[k];
  return keys;
}

class Dissection {
  /** The start of the part that each vertex is in, or −1 once it is in a separator. */
  private partOf: Integers;
  private buffer: Integers;
  private best: Cut;
  private trial: Cut;

  constructor(
    private graph: Graph,
    private directions: Direction[],
  ) {
    this.partOf = integers(graph.size);
    this.buffer = integers(graph.size);
    this.best = new Cut(directions[0], graph.size);
    this.trial = new Cut(directions[0], graph.size);
  }

  /** Reorders these places of every direction's list as one half, the other, and the separator. */
  dissect(from: i32, end: i32): void {
    while (end - from > LEAF_SIZE) {
      const tried = end - from >= SLANTED_FROM ? this.directions.length : this.graph.positions.length;
      this.best.cost = Infinity;
      for (let d = 0; d < tried; d++) this.tryDirection(this.directions[d], from, end);
      if (this.best.cost === Infinity) return;

      const middle = this.label(from, end);
      const stop = end - this.best.count;
      for (let d = 0; d < tried; d++) this.partition(this.directions[d].sorted, from, middle, stop, end);
      // The smaller half by recursion, so that lopsided cuts cannot exhaust the stack.
      if (middle - from < stop - middle) {
        this.dissect(from, middle);
        from = middle;
        end = stop;
      } else {
        this.dissect(middle, stop);
        end = middle;
      }
    }
  }

  private tryDirection(direction: Direction, from: i32, end: i32): void {
    const middle = direction.middleOf(from, end);
    if (middle === end) return;
    // Of two equal separators, that on the larger side leaves the better balance.
    const lowFirst = middle - from > end - middle;
    this.tryBorder(direction, from, middle, end, lowFirst);
    this.tryBorder(direction, from, middle, end, !lowFirst);
  }

  /** Tries as the separator those vertices of one side that have a neighbour on the other. */
  private tryBorder(direction: Direction, from: i32, middle: i32, end: i32, isLow: bool): void {
    const trial = this.trial;
    const keys = direction.keys;
    const cut = keys[direction.sorted[middle]];
    const start = this.graph.start;
    const neighbours = this.graph.neighbours;
    trial.count = 0;
    for (let k = isLow ? middle - 1 : middle; k >= from && k < end; k += isLow ? -1 : 1) {
      const vertex = direction.sorted[k];
      if (abs(keys[vertex] - cut) > direction.longestEdge) break;
      for (let n = start[vertex]; n < start[vertex + 1]; n++) {
        if (keys[neighbours[n]] < cut === isLow || this.partOf[neighbours[n]] !== from) continue;
        trial.separator[trial.count++] = vertex;
        break;
      }
    }
    trial.cost = (<f64>trial.count + 0.5) / sqrt(<f64>(middle - from) * <f64>(end - middle));
    if (trial.cost >= this.best.cost) return;
    trial.direction = direction;
    trial.middle = middle;
    this.trial = this.best;
    this.best = trial;
  }

  /** Gives each vertex its new part, and returns where the second one starts. */
  private label(from: i32, end: i32): i32 {
    const best = this.best;
    const partOf = this.partOf;
    const keys = best.direction.keys;
    const sorted = best.direction.sorted;
    const isLow = best.count > 0 && keys[best.separator[0]] < keys[sorted[best.middle]];
    const middle = best.middle - (isLow ? best.count : 0);
    // Where the first half is all separator, the second keeps the label.
    for (let k = best.middle; k < end && middle > from; k++) partOf[sorted[k]] = middle;
    for (let k = 0; k < best.count; k++) partOf[best.separator[k]] = -1;
    return middle;
  }

  /** Stably, so that each half stays sorted. */
  private partition(sorted: Integers, from: i32, middle: i32, stop: i32, end: i32): void {
    const buffer = this.buffer;
    const partOf = this.partOf;
    for (let k = from, low = from, high = middle; k < end; k++) {
      const part = partOf[sorted[k]];
      buffer[part < 0 ? stop++ : part === middle ? high++ : low++] = sorted[k];
    }
    for (let k = from; k < end; k++) sorted[k] = buffer[k];
  }
}

/** Returns the vertices in the order of elimination. */
export function nestedDissection(graph: Graph): Integers {
  const axes = graph.positions;
  if (axes.length === 0) return new Direction(graph, doubles(graph.size)).sorted;
  const directions: Direction[] = [];
  for (let i = 0; i < axes.length; i++) directions.push(new Direction(graph, axes[i]));
  for (let i = 0; i < axes.length; i++) {
    for (let j = 0; j < i; j++) {
      directions.push(new Direction(graph, slanted(axes[i], 1, axes[j])));
      directions.push(new Direction(graph, slanted(axes[i], -1, axes[j])));
    }
  }
  new Dissection(graph, directions).dissect(0, graph.size);
  return directions[0].sorted;
}
