import type { Graph } from './graph';

const LEAF_SIZE = 3;
/** Slanted cuts are tried only on parts this large, whose separators dominate the cost. */
const SLANTED_FROM = 400;

/** Hoare's selection of the middle value. It reorders the first `count` values. */
function median(values: Float64Array, count: number): number {
  const middle = count >> 1;
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = values[middle];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const held = values[i];
      values[i++] = values[j];
      values[j--] = held;
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
  return values[middle];
}

function slantedAxes(axes: Float64Array[]): Float64Array[] {
  return axes.flatMap((first, i) =>
    axes.slice(0, i).flatMap((second) => [1, -1].map((sign) => first.map((value, k) => value + sign * second[k]))),
  );
}

/** A way to cut a part in two. */
interface Cut {
  /** By place in the part: bit 0 is the side, and bit 1 is set where a neighbour lies on the other side. */
  marks: Uint8Array;
  /** The mark of the vertices that make the separator. */
  separator: number;
  cost: number;
}

const BORDER = 2;

/**
 * George's nested dissection (1973) with straight cuts: each part is halved along the direction that gives the
 * smallest separator, and the separator is eliminated after both halves. Returns the vertices in that order.
 */
export function nestedDissection({ size, positions, start, neighbours }: Graph): Int32Array {
  const order = Int32Array.from({ length: size }, (_, vertex) => vertex);
  const allDirections = [...positions, ...slantedAxes(positions)];
  const keys = new Float64Array(size);
  const buffer = new Int32Array(size);
  // Each trial cut labels its two sides with new numbers, so that vertices of other parts never match.
  const side = new Int32Array(size);
  let label = 0;
  let best: Cut = { marks: new Uint8Array(size), separator: 0, cost: 0 };
  let trial: Cut = { marks: new Uint8Array(size), separator: 0, cost: 0 };
  const tally = new Int32Array(4);

  function tryCut(direction: Float64Array, from: number, count: number): void {
    let least = Infinity;
    for (let k = 0; k < count; k++) least = Math.min(least, (keys[k] = direction[order[from + k]]));
    const middle = median(keys, count);
    label += 2;
    for (let k = 0; k < count; k++) {
      const key = direction[order[from + k]];
      side[order[from + k]] = label + Number(key >= middle && key > least);
    }
    tally.fill(0);
    for (let k = 0; k < count; k++) {
      const vertex = order[from + k];
      const opposite = side[vertex] ^ 1;
      let mark = side[vertex] & 1;
      for (let n = start[vertex]; n < start[vertex + 1]; n++) if (side[neighbours[n]] === opposite) mark |= BORDER;
      tally[(trial.marks[k] = mark)]++;
    }
    const low = tally[0] + tally[BORDER];
    const high = count - low;
    const takeLow = tally[BORDER] < tally[BORDER + 1] || (tally[BORDER] === tally[BORDER + 1] && low > high);
    trial.separator = takeLow ? BORDER : BORDER + 1;
    trial.cost = (tally[trial.separator] + 1 / 2) / Math.sqrt(low * high);
    if (trial.cost < best.cost) [best, trial] = [trial, best];
  }

  const parts = [0, size];
  while (parts.length > 0) {
    const count = parts.pop()!;
    const from = parts.pop()!;
    if (count <= LEAF_SIZE) continue;
    best.cost = Infinity;
    for (const direction of count >= SLANTED_FROM ? allDirections : positions) tryCut(direction, from, count);
    if (best.cost === Infinity) continue;

    const { marks, separator } = best;
    let filled = 0;
    for (let group = 0; group <= 2; group++) {
      const groupStart = filled;
      for (let k = 0; k < count; k++) {
        if ((marks[k] === separator ? 2 : marks[k] & 1) === group) buffer[filled++] = order[from + k];
      }
      if (group < 2) parts.push(from + groupStart, filled - groupStart);
    }
    for (let k = 0; k < count; k++) order[from + k] = buffer[k];
  }
  return order;
}
