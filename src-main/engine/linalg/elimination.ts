import type { Pattern } from './sparse';

/** A pattern in the order of elimination, and the shape of its factor L. Indices here are places in that order. */
export interface Elimination {
  size: number;
  /** The equation that is eliminated at each place. */
  order: Int32Array;
  /** The lower triangle by columns, unsorted, with the index of each entry in the matrix's own values. */
  columnStart: Int32Array;
  rows: Int32Array;
  sources: Int32Array;
  /** The elimination tree: the first row below the diagonal in each column of L, or −1. */
  parent: Int32Array;
  /** The number of entries below the diagonal in each column of L. */
  counts: Int32Array;
}

export function inverseOrder(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}

interface Lines {
  start: Int32Array;
  others: Int32Array;
  sources: Int32Array;
}

// One long loop a function: V8 optimises a loop that is running, and throws that away on meeting the next.
function countLines(
  { size, rowStart, columns }: Pattern,
  places: Int32Array,
  byRows: boolean,
  start: Int32Array,
): void {
  for (let i = 0; i < size; i++) {
    const own = places[i];
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
      const other = places[columns[k]];
      start[(own > other === byRows ? own : other) + 2]++;
    }
  }
}

function fillLines({ size, rowStart, columns }: Pattern, places: Int32Array, byRows: boolean, lines: Lines): void {
  const { start, others, sources } = lines;
  for (let i = 0; i < size; i++) {
    const own = places[i];
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
      const other = places[columns[k]];
      const line = own > other === byRows ? own : other;
      const slot = start[line + 1]++;
      others[slot] = own + other - line;
      sources[slot] = k;
    }
  }
}

/** The lower triangle in a new order, gathered by rows or by columns. */
function reordered(pattern: Pattern, order: Int32Array, byRows: boolean): Lines {
  const { size, columns } = pattern;
  const places = inverseOrder(order);
  const start = new Int32Array(size + 2);
  countLines(pattern, places, byRows, start);
  for (let i = 2; i <= size; i++) start[i] += start[i - 1];
  const [others, sources] = [new Int32Array(columns.length), new Int32Array(columns.length)];
  fillLines(pattern, places, byRows, { start, others, sources });
  return { start: start.subarray(0, size + 1), others, sources };
}

/** Row i of L has an entry in every column on the tree's paths from the entries of row i of A up to i. */
function treeAndCounts({ start, others }: Lines, size: number): { parent: Int32Array; counts: Int32Array } {
  const parent = new Int32Array(size).fill(-1);
  const counts = new Int32Array(size);
  const reachedFrom = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    reachedFrom[i] = i;
    for (let k = start[i]; k < start[i + 1]; k++) {
      for (let j = others[k]; reachedFrom[j] !== i; j = parent[j]) {
        if (parent[j] < 0) parent[j] = i;
        counts[j]++;
        reachedFrom[j] = i;
      }
    }
  }
  return { parent, counts };
}

/** The new place of each column such that every subtree is contiguous and ends on its root. */
function postorderPlaces(parent: Int32Array): Int32Array {
  const size = parent.length;
  const subtree = new Int32Array(size).fill(1);
  for (let j = 0; j < size; j++) if (parent[j] >= 0) subtree[parent[j]] += subtree[j];
  const places = new Int32Array(size);
  const lastFree = new Int32Array(size + 1);
  lastFree[size] = size - 1;
  for (let j = size - 1; j >= 0; j--) {
    const above = parent[j] < 0 ? size : parent[j];
    places[j] = lastFree[above];
    lastFree[above] -= subtree[j];
    lastFree[j] = places[j] - 1;
  }
  return places;
}

/** Postordering leaves the fill of `fillReducingOrder` as it is, and makes supernodes contiguous. */
export function planElimination(pattern: Pattern, fillReducingOrder: Int32Array): Elimination {
  const { size } = pattern;
  const tree = treeAndCounts(reordered(pattern, fillReducingOrder, true), size);
  const places = postorderPlaces(tree.parent);
  const [order, parent, counts] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
  for (let j = 0; j < size; j++) {
    order[places[j]] = fillReducingOrder[j];
    parent[places[j]] = tree.parent[j] < 0 ? -1 : places[tree.parent[j]];
    counts[places[j]] = tree.counts[j];
  }
  const { start, others, sources } = reordered(pattern, order, false);
  return { size, order, columnStart: start, rows: others, sources, parent, counts };
}
