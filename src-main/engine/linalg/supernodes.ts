import type { Elimination } from './elimination';

/** Runs of columns of L that are stored as one dense panel, in the order of elimination. */
export interface Supernodes {
  count: number;
  /** The first column of each, and one past the last. */
  first: Int32Array;
  /** Each one's children are `firstChild` and that one's `nextSibling`s, latest first. */
  firstChild: Int32Array;
  nextSibling: Int32Array;
  /** The rows below each one's columns, sorted, and where those lie in its parent's front. */
  rowStart: Int32Array;
  rows: Int32Array;
  placesInParent: Int32Array;
  /** Where each entry of the matrix, in the order of `Elimination.rows`, lies in its front. */
  targets: Int32Array;
}

export const even = (count: number): number => count + (count & 1);

/** What a sweep pays for a supernode apart from its entries, in entries: for each further row, and once. */
const COST_PER_ROW = 2;
const FIXED_COST = 40;

/** Joins each run of like columns to the child just before it, while the zeros that this stores cost less than it saves. */
function partition({ size, parent, counts }: Elimination): Int32Array {
  const first: number[] = [];
  for (let column = 0, end: number; column < size; column = end) {
    end = column + 1;
    while (end < size && parent[end - 1] === end && counts[end - 1] === counts[end] + 1) end++;
    if (column > 0 && parent[column - 1] >= 0 && parent[column - 1] < end) {
      const zeros = (column - first[first.length - 1]) * (counts[column] + 1 - counts[column - 1]);
      if (zeros <= COST_PER_ROW * counts[column - 1] + FIXED_COST) continue;
    }
    first.push(column);
  }
  return Int32Array.from([...first, size]);
}

export function findSupernodes(elimination: Elimination): Supernodes {
  const { size, columnStart, rows: rowsOfA, counts } = elimination;
  const first = partition(elimination);
  const count = first.length - 1;
  const owner = new Int32Array(size);
  const rowStart = new Int32Array(count + 1);
  for (let node = 0; node < count; node++) {
    owner.fill(node, first[node], first[node + 1]);
    rowStart[node + 1] = rowStart[node] + counts[first[node + 1] - 1];
  }

  const [firstChild, nextSibling] = [new Int32Array(count).fill(-1), new Int32Array(count)];
  const [rows, placesInParent] = [new Int32Array(rowStart[count]), new Int32Array(rowStart[count])];
  const targets = new Int32Array(rowsOfA.length);
  const seenIn = new Int32Array(size).fill(-1);
  const place = new Int32Array(size);
  for (let node = 0; node < count; node++) {
    const from = first[node];
    const to = first[node + 1];
    let end = rowStart[node];
    const include = (list: Int32Array, start: number, stop: number): void => {
      for (let k = start; k < stop; k++) {
        if (list[k] < to || seenIn[list[k]] === node) continue;
        seenIn[list[k]] = node;
        rows[end++] = list[k];
      }
    };
    include(rowsOfA, columnStart[from], columnStart[to]);
    for (let child = firstChild[node]; child >= 0; child = nextSibling[child])
      include(rows, rowStart[child], rowStart[child + 1]);
    rows.subarray(rowStart[node], end).sort();

    const pivots = even(to - from);
    const order = pivots + even(end - rowStart[node]);
    for (let column = from; column < to; column++) place[column] = column - from;
    for (let k = rowStart[node]; k < end; k++) place[rows[k]] = pivots + k - rowStart[node];
    for (let column = from; column < to; column++) {
      for (let k = columnStart[column]; k < columnStart[column + 1]; k++)
        targets[k] = place[column] * order + place[rowsOfA[k]];
    }
    for (let child = firstChild[node]; child >= 0; child = nextSibling[child]) {
      for (let k = rowStart[child]; k < rowStart[child + 1]; k++) placesInParent[k] = place[rows[k]];
    }

    if (end === rowStart[node]) continue;
    const above = owner[rows[rowStart[node]]];
    nextSibling[node] = firstChild[above];
    firstChild[above] = node;
  }
  return { count, first, firstChild, nextSibling, rowStart, rows, placesInParent, targets };
}
