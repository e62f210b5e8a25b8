// Sums a mesh's element matrices, for system/plane/element-sums.ts.

import { Doubles, Integers, doubles, integers } from './common/heap';
import { DOFS_PER_NODE, lump, stiffness, takeCorners } from './mesh/solids';
import { Sum } from './mesh/sum';

export { doubles, freeAll, integers } from './common/heap';

let sum = changetype<Sum>(0);
let dofs = changetype<Integers>(0);
let coordinates = changetype<Doubles>(0);
let block = changetype<Doubles>(0);

/** Each element has the nodal dofs from its own entry of `start` to the next. Returns the sum, with its pattern found. */
export function open(
  size: i32,
  start: Integers,
  nodalDofs: Integers,
  equationOf: Integers,
  places: Doubles,
  order: i32,
): Sum {
  dofs = nodalDofs;
  coordinates = places;
  block = doubles(order * order);
  const equations = integers(dofs.length);
  for (let k = 0; k < equations.length; k++) equations[k] = equationOf[nodalDofs[k]];
  return (sum = new Sum(size, start, equations));
}

/** One coordinate of the node of each of these nodal dofs. */
export function positions(nodalDofs: Integers, axis: i32): Doubles {
  const found = doubles(nodalDofs.length);
  for (let k = 0; k < found.length; k++) found[k] = coordinates[2 * (nodalDofs[k] / DOFS_PER_NODE) + axis];
  return found;
}

export function addBlock(element: i32, given: Doubles, factor: f64): void {
  sum.add(element, given, factor);
}

function takeSolid(element: i32): i32 {
  const nodes = (sum.start[element + 1] - sum.start[element]) / 2;
  takeCorners(coordinates, dofs, sum.start[element], nodes);
  return nodes;
}

/** These take a run of like solids. The factor includes their thickness. */
export function addSolids(from: i32, to: i32, rule: Doubles, lambda: f64, mu: f64, factor: f64): void {
  for (let element = from; element < to; element++) {
    stiffness(rule, takeSolid(element), lambda, mu, changetype<usize>(block));
    sum.add(element, block, factor);
  }
}

export function lumpSolids(from: i32, to: i32, rule: Doubles, factor: f64, masses: Doubles): void {
  for (let element = from; element < to; element++)
    lump(rule, takeSolid(element), factor, dofs, sum.start[element], masses);
}
