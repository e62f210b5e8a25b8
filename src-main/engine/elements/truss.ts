import { initialStiffness } from '@shared/project/laws';
import type { Truss } from '@shared/project/plane';
import { addOuterProduct, axisOf, nodalDofs, type FiniteElement, type Surroundings } from './element';

export function truss(entry: Truss, surroundings: Surroundings): FiniteElement {
  const material = surroundings.materials.get(entry.material)!;
  const { A } = surroundings.sections.get(entry.section)!;
  const { length, cos, sin } = axisOf(entry.nodes, surroundings);
  const elongation = [-cos, -sin, cos, sin];
  const { law } = entry;
  const axialStiffness = law ? initialStiffness(law) : (material.E * A) / length;
  const half = (A * length) / 2;

  return {
    dofs: nodalDofs(entry.nodes, surroundings, 2),
    material,
    stiffness: (out) => addOuterProduct(out, axialStiffness, elongation),
    geometricStiffness: (out, force) => addOuterProduct(out, force / length, [sin, -cos, -sin, cos]),
    spring: law && { weights: elongation, law },
    consistentMass(out) {
      const sixth = ((material.density ?? 0) * half) / 3;
      for (let i = 0; i < 4; i++) {
        out[4 * i + i] = 2 * sixth;
        out[4 * i + ((i + 2) % 4)] = sixth;
      }
    },
    lumpedVolumes: () => [half, half, half, half],
    reading: (quantity) =>
      quantity === 'axial'
        ? { displacement: elongation.map((weight) => axialStiffness * weight), excess: 'law' }
        : { displacement: elongation },
    bodyLoad: ([x, y]) => [half * x, half * y, half * x, half * y],
  };
}
