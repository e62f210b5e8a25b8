import { initialStiffness, linearConstant } from '@shared/project/laws';
import type { Link } from '@shared/project/plane';
import { DOF_OFFSETS, addOuterProduct, nodalDofs, type FiniteElement, type Surroundings } from './element';

const DEFORMATION = [-1, 1];

/** A spring and a damper between two dofs. */
export function springBetween(dofs: number[], { law, damper }: Pick<Link, 'law' | 'damper'>): FiniteElement {
  const [k, c] = [initialStiffness(law), linearConstant(damper)];
  return {
    dofs,
    spring: { weights: DEFORMATION, law, damper },
    stiffness: (out) => addOuterProduct(out, k, DEFORMATION),
    damping: c === 0 ? undefined : (out) => addOuterProduct(out, c, DEFORMATION),
    reading(quantity) {
      if (quantity === 'damper-force') return { velocity: [-c, c], excess: 'damper' };
      return quantity === 'force' ? { displacement: [-k, k], excess: 'law' } : { displacement: DEFORMATION };
    },
  };
}

export function link(entry: Link, surroundings: Surroundings): FiniteElement {
  const dofs = nodalDofs(entry.nodes, surroundings, 1).map((first) => first + DOF_OFFSETS[entry.dof]);
  return springBetween(dofs, entry);
}
