import type { Graph } from './graph';

/**
 * Tinney's scheme 2 (1967): always eliminate the vertex with the fewest neighbours, and join those to each other.
 * The graph is kept as a bit matrix, which suits small systems only. Returns the vertices in that order.
 */
export function minimumDegree({ size, start, neighbours }: Graph): Int32Array {
  const words = (size + 31) >> 5;
  const joined = new Int32Array(size * words);
  const degrees = new Int32Array(size);
  for (let vertex = 0; vertex < size; vertex++) {
    joined[vertex * words + (vertex >> 5)] |= 1 << vertex;
    for (let k = start[vertex]; k < start[vertex + 1]; k++)
      joined[vertex * words + (neighbours[k] >> 5)] |= 1 << neighbours[k];
    degrees[vertex] = start[vertex + 1] - start[vertex];
  }

  const order = new Int32Array(size);
  for (let place = 0; place < size; place++) {
    let chosen = 0;
    for (let vertex = 1; vertex < size; vertex++) if (degrees[vertex] < degrees[chosen]) chosen = vertex;
    order[place] = chosen;
    degrees[chosen] = size;
    const row = joined.subarray(chosen * words, (chosen + 1) * words);
    row[chosen >> 5] &= ~(1 << chosen);
    for (let word = 0; word < words; word++) {
      for (let bits = row[word]; bits !== 0; bits &= bits - 1) {
        const other = 32 * word + 31 - Math.clz32(bits & -bits);
        joined[other * words + (chosen >> 5)] &= ~(1 << chosen);
        degrees[other]--;
        for (let k = 0; k < words; k++) {
          for (let added = row[k] & ~joined[other * words + k]; added !== 0; added &= added - 1) degrees[other]++;
          joined[other * words + k] |= row[k];
        }
      }
    }
  }
  return order;
}
