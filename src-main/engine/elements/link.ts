import type { Link } from '@shared/project/plane';
import { DOF_OFFSETS, addOuterProduct, nodalDofs, type FiniteElement, type Surroundings } from './element';

const DEFORMATION = [-1, 1];

export function link({ nodes, dof, law, damper }: Link, surroundings: Surroundings): FiniteElement {
  const [k, c] = [law?.k ?? 0, damper?.c ?? 0];
  return {
    dofs: nodalDofs(nodes, surroundings, 1).map((first) => first + DOF_OFFSETS[dof]),
    stiffness: (out) => addOuterProduct(out, k, DEFORMATION),
    damping: c === 0 ? undefined : (out) => addOuterProduct(out, c, DEFORMATION),
    reading(quantity) {
      if (quantity === 'damper-force') return { velocity: [-c, c] };
      return { displacement: quantity === 'force' ? [-k, k] : DEFORMATION };
    },
  };
}
