import type { Pattern } from './sparse';

/** A pattern with each run of equations at one position, such as a node's dofs, joined into a vertex. */
export interface Graph {
  size: number;
  firstEquation: Int32Array;
  /** One array an axis; none for a pattern without positions. */
  positions: Float64Array[];
  start: Int32Array;
  neighbours: Int32Array;
}

export function graphOf({ size: equations, rowStart, columns, positions = [] }: Pattern): Graph {
  const vertexOf = new Int32Array(equations);
  const firsts: number[] = [];
  for (let i = 0; i < equations; i++) {
    if (i === 0 || positions.length === 0 || positions.some((axis) => axis[i] !== axis[i - 1])) firsts.push(i);
    vertexOf[i] = firsts.length - 1;
  }
  const size = firsts.length;
  const firstEquation = Int32Array.from([...firsts, equations]);

  const edges = new Int32Array(2 * columns.length);
  const start = new Int32Array(size + 2);
  const seenFrom = new Int32Array(size);
  let edgesEnd = 0;
  for (let vertex = 0; vertex < size; vertex++) {
    seenFrom[vertex] = vertex;
    for (let k = rowStart[firstEquation[vertex]]; k < rowStart[firstEquation[vertex + 1]]; k++) {
      const other = vertexOf[columns[k]];
      if (seenFrom[other] === vertex) continue;
      seenFrom[other] = vertex;
      start[(edges[edgesEnd++] = vertex) + 2]++;
      start[(edges[edgesEnd++] = other) + 2]++;
    }
  }
  for (let vertex = 2; vertex <= size; vertex++) start[vertex] += start[vertex - 1];
  const neighbours = new Int32Array(edgesEnd);
  for (let k = 0; k < edgesEnd; k++) neighbours[start[edges[k] + 1]++] = edges[k ^ 1];

  return {
    size,
    firstEquation,
    positions: positions.map((axis) => Float64Array.from(firsts, (equation) => axis[equation])),
    start: start.subarray(0, size + 1),
    neighbours,
  };
}

export function equationOrder({ size, firstEquation }: Graph, vertexOrder: Int32Array): Int32Array {
  const order = new Int32Array(firstEquation[size]);
  let place = 0;
  for (const vertex of vertexOrder) {
    for (let equation = firstEquation[vertex]; equation < firstEquation[vertex + 1]; equation++)
      order[place++] = equation;
  }
  return order;
}
