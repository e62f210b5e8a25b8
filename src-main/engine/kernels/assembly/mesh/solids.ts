// The stiffness and the lumped mass of elements/solid.ts, whose formulas these are tested against.
//
// A rule is a list of points, each its weight and then, for each node, the shape function's two derivatives and its value.

import { Doubles, Integers } from '../common/heap';
import { at, plusProduct, productPair } from '../common/lanes';

const MOST_NODES = 4;
export const DOFS_PER_NODE = 3;
const NODE_BYTES: usize = 24;

/** Pairs of x and y for each node: its place beside the first, and its shape function's gradient. */
const CORNERS = memory.data(16 * MOST_NODES, 16);
const GRADIENTS = memory.data(16 * MOST_NODES, 16);

export function takeCorners(coordinates: Doubles, dofs: Integers, first: i32, nodes: i32): void {
  const origin = v128.load(at(changetype<usize>(coordinates), 2 * (dofs[first] / DOFS_PER_NODE)));
  for (let i = 1; i < nodes; i++) {
    const place = v128.load(at(changetype<usize>(coordinates), 2 * (dofs[first + 2 * i] / DOFS_PER_NODE)));
    v128.store(at(CORNERS, 2 * i), f64x2.sub(place, origin));
  }
}

/** Fills in the gradients, and returns the area that the point stands for. */
function map(point: usize, nodes: i32): f64 {
  let ofX = f64x2.splat(0);
  let ofY = ofX;
  for (let i = 1; i < nodes; i++) {
    const derivatives = v128.load(point + NODE_BYTES * i, 8);
    ofX = plusProduct(ofX, derivatives, v128.load64_splat(at(CORNERS, 2 * i)));
    ofY = plusProduct(ofY, derivatives, v128.load64_splat(at(CORNERS, 2 * i), 8));
  }
  const xXi = f64x2.extract_lane(ofX, 0);
  const xEta = f64x2.extract_lane(ofX, 1);
  const yXi = f64x2.extract_lane(ofY, 0);
  const yEta = f64x2.extract_lane(ofY, 1);
  const jacobian = xXi * yEta - xEta * yXi;
  const perXi = f64x2.div(f64x2(yEta, -xEta), f64x2.splat(jacobian));
  const perEta = f64x2.div(f64x2(-yXi, xXi), f64x2.splat(jacobian));
  for (let i = 0; i < nodes; i++) {
    const node = point + NODE_BYTES * i;
    v128.store(
      at(GRADIENTS, 2 * i),
      productPair(perXi, v128.load64_splat(node, 8), perEta, v128.load64_splat(node, 16)),
    );
  }
  return load<f64>(point) * abs(jacobian);
}

export function stiffness(rule: Doubles, nodes: i32, lambda: f64, mu: f64, block: usize): void {
  memory.fill(block, 0, 32 * nodes * nodes);
  for (let k = 0; k < rule.length; k += 1 + 3 * nodes) {
    const area = map(at(changetype<usize>(rule), k), nodes);
    for (let i = 0; i < nodes; i++) {
      const x = area * load<f64>(at(GRADIENTS, 2 * i));
      const y = area * load<f64>(at(GRADIENTS, 2 * i), 8);
      const upperDirect = f64x2((lambda + 2 * mu) * x, lambda * x);
      const upperCrossed = f64x2.splat(mu * y);
      const lowerDirect = f64x2(lambda * y, (lambda + 2 * mu) * y);
      const lowerCrossed = f64x2.splat(mu * x);
      for (let j = 0; j < nodes; j++) {
        const direct = v128.load(at(GRADIENTS, 2 * j));
        const crossed = v128.shuffle<f64>(direct, direct, 1, 0);
        const upper = at(block, 4 * i * nodes + 2 * j);
        const lower = at(upper, 2 * nodes);
        v128.store(upper, f64x2.add(v128.load(upper), productPair(upperDirect, direct, upperCrossed, crossed)));
        v128.store(lower, f64x2.add(v128.load(lower), productPair(lowerDirect, direct, lowerCrossed, crossed)));
      }
    }
  }
}

/** Adds to `masses`, which has an entry for each nodal dof. */
export function lump(rule: Doubles, nodes: i32, perArea: f64, dofs: Integers, first: i32, masses: Doubles): void {
  for (let k = 0; k < rule.length; k += 1 + 3 * nodes) {
    const mass = perArea * map(at(changetype<usize>(rule), k), nodes);
    for (let i = 0; i < 2 * nodes; i++) masses[dofs[first + i]] += mass * rule[k + 3 + 3 * (i >> 1)];
  }
}
