import type { ElementQuantity } from '@shared/project/outputs';
import type { Material, PlaneNode, Solid } from '@shared/project/plane';
import { zeros } from '../linalg/dense';
import {
  DOFS_PER_NODE,
  nodalDofs,
  type ElementReading,
  type FiniteElement,
  type Surroundings,
  type Vector2,
} from './element';

/** The shape functions and their derivatives by the two reference coordinates, at one point. */
export interface ShapePoint {
  weight: number;
  values: number[];
  byXi: number[];
  byEta: number[];
}

/** An isoparametric element, as its integration rules. */
export interface SolidShape {
  stiffnessPoints: ShapePoint[];
  massPoints: ShapePoint[];
  centre: ShapePoint;
}

/** What like solids have in common. */
export interface SolidKind {
  shape: SolidShape;
  material: Material;
  state: Solid['state'];
  thickness: number;
  /** Lamé's constants for the plane. */
  lambda: number;
  mu: number;
}

function kindOf(shape: SolidShape, { material: id, state, thickness }: Solid, surroundings: Surroundings): SolidKind {
  const material = surroundings.materials.get(id)!;
  const { E, nu = 0 } = material;
  const lambda = (E * nu) / ((1 + nu) * (1 - (state === 'plane-strain' ? 2 * nu : nu)));
  return { shape, material, state, thickness, lambda, mu: E / (2 * (1 + nu)) };
}

const STRESSES: ElementQuantity[] = ['stress-xx', 'stress-yy', 'stress-xy'];

// The shape functions' gradients at the point last mapped. One workspace serves all elements of a large mesh.
const MOST_NODES = 4;
const [byX, byY, volumes] = zeros(3, MOST_NODES);

/** An isotropic solid in plane stress or plane strain. */
export class SolidElement implements FiniteElement {
  readonly dofs: number[];
  readonly solid: SolidKind;
  private readonly nodes: PlaneNode[];

  constructor(shape: SolidShape, entry: Solid, surroundings: Surroundings) {
    this.dofs = nodalDofs(entry.nodes, surroundings, 2);
    this.solid = kindOf(shape, entry, surroundings);
    this.nodes = surroundings.nodes;
  }

  get material(): Material {
    return this.solid.material;
  }

  stiffness(out: Float64Array): void {
    const { lambda, mu } = this.solid;
    const size = this.dofs.length;
    for (const point of this.solid.shape.stiffnessPoints) {
      const volume = this.map(point);
      for (let i = 0; i < size / 2; i++) {
        const x = volume * byX[i];
        const y = volume * byY[i];
        for (let j = 0, k = 2 * i * size; j < size / 2; j++, k += 2) {
          out[k] += (lambda + 2 * mu) * x * byX[j] + mu * y * byY[j];
          out[k + 1] += lambda * x * byY[j] + mu * y * byX[j];
          out[k + size] += lambda * y * byX[j] + mu * x * byY[j];
          out[k + size + 1] += (lambda + 2 * mu) * y * byY[j] + mu * x * byX[j];
        }
      }
    }
  }

  consistentMass(out: Float64Array): void {
    const size = this.dofs.length;
    for (const point of this.solid.shape.massPoints) {
      const mass = (this.material.density ?? 0) * this.map(point);
      for (let i = 0; i < size; i++) {
        for (let j = i % 2; j < size; j += 2) out[i * size + j] += mass * point.values[i >> 1] * point.values[j >> 1];
      }
    }
  }

  lumpedVolumes(): number[] {
    volumes.fill(0);
    for (const point of this.solid.shape.massPoints) {
      const volume = this.map(point);
      for (let i = 0; i < point.values.length; i++) volumes[i] += volume * point.values[i];
    }
    return this.dofs.map((_, i) => volumes[i >> 1]);
  }

  bodyLoad(force: Vector2): number[] {
    return this.lumpedVolumes().map((volume, i) => volume * force[i % 2]);
  }

  /** Stresses at the centre, tension positive. The principal ones are those in the plane. */
  reading(quantity: ElementQuantity): ElementReading {
    if (!STRESSES.includes(quantity)) return { derived: { parts: STRESSES, combine: this.invariant(quantity) } };
    const { lambda, mu } = this.solid;
    const stiff = lambda + 2 * mu;
    this.map(this.solid.shape.centre);
    const displacement = this.solid.shape.centre.values.flatMap((_, i) => {
      if (quantity === 'stress-xy') return [mu * byY[i], mu * byX[i]];
      return quantity === 'stress-xx' ? [stiff * byX[i], lambda * byY[i]] : [lambda * byX[i], stiff * byY[i]];
    });
    return { displacement };
  }

  private invariant(quantity: ElementQuantity): (stresses: Float64Array) => number {
    const outOfPlane = this.solid.state === 'plane-strain' ? (this.material.nu ?? 0) : 0;
    const sign = quantity === 'stress-max' ? 1 : -1;
    return (stresses) => {
      const centre = (stresses[0] + stresses[1]) / 2;
      const radiusSquared = (stresses[0] - centre) ** 2 + stresses[2] ** 2;
      if (quantity !== 'von-mises') return centre + sign * Math.sqrt(radiusSquared);
      return Math.sqrt((centre * (1 - 2 * outOfPlane)) ** 2 + 3 * radiusSquared);
    };
  }

  /** Fills in the gradients, and returns the volume that the point stands for. Either sense of numbering serves. */
  private map({ weight, byXi, byEta }: ShapePoint): number {
    const { nodes, dofs } = this;
    const origin = nodes[dofs[0] / DOFS_PER_NODE];
    let xXi = 0;
    let xEta = 0;
    let yXi = 0;
    let yEta = 0;
    for (let i = 1; i < byXi.length; i++) {
      // Measured from the first node, so that large site coordinates cost no digits.
      const node = nodes[dofs[2 * i] / DOFS_PER_NODE];
      const x = node.x - origin.x;
      const y = node.y - origin.y;
      xXi += byXi[i] * x;
      xEta += byEta[i] * x;
      yXi += byXi[i] * y;
      yEta += byEta[i] * y;
    }
    const jacobian = xXi * yEta - xEta * yXi;
    for (let i = 0; i < byXi.length; i++) {
      byX[i] = (yEta * byXi[i] - yXi * byEta[i]) / jacobian;
      byY[i] = (xXi * byEta[i] - xEta * byXi[i]) / jacobian;
    }
    return weight * Math.abs(jacobian) * this.solid.thickness;
  }
}
