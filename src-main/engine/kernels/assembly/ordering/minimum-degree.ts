import { Integers, integers } from '../common/heap';
import { Graph } from './graph';

/** Joins `other` to all neighbours of `chosen`, and parts it from that one. Returns the change in its degree. */
function absorb(joined: Integers, words: i32, chosen: i32, other: i32): i32 {
  joined[other * words + (chosen >> 5)] &= ~(1 << chosen);
  let change = -1;
  for (let k = 0; k < words; k++) {
    const added = joined[chosen * words + k] & ~joined[other * words + k];
    change += popcnt(added);
    joined[other * words + k] |= added;
  }
  return change;
}

function leastOf(degrees: Integers): i32 {
  let chosen = 0;
  for (let vertex = 1; vertex < degrees.length; vertex++) if (degrees[vertex] < degrees[chosen]) chosen = vertex;
  return chosen;
}

/**
 * Tinney's scheme 2 (1967): always eliminate the vertex with the fewest neighbours, and join those to each other.
 * The graph is kept as a bit matrix, which suits small systems only. Returns the vertices in that order.
 */
export function minimumDegree(graph: Graph): Integers {
  const size = graph.size;
  const words = (size + 31) >> 5;
  const joined = integers(size * words);
  const degrees = integers(size);
  for (let vertex = 0; vertex < size; vertex++) {
    joined[vertex * words + (vertex >> 5)] |= 1 << vertex;
    for (let k = graph.start[vertex]; k < graph.start[vertex + 1]; k++)
      joined[vertex * words + (graph.neighbours[k] >> 5)] |= 1 << graph.neighbours[k];
    degrees[vertex] = graph.start[vertex + 1] - graph.start[vertex];
  }

  const order = integers(size);
  for (let place = 0; place < size; place++) {
    const chosen = leastOf(degrees);
    order[place] = chosen;
    degrees[chosen] = size;
    joined[chosen * words + (chosen >> 5)] &= ~(1 << chosen);
    for (let word = 0; word < words; word++) {
      for (let bits = joined[chosen * words + word]; bits !== 0; bits &= bits - 1) {
        const other = 32 * word + ctz(bits);
        degrees[other] += absorb(joined, words, chosen, other);
      }
    }
  }
  return order;
}
