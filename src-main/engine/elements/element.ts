import type { Damper, Law } from '@shared/project/laws';
import type { LoadOf } from '@shared/project/loads';
import type { ElementQuantity } from '@shared/project/outputs';
import type { Material, PlaneNode, Section } from '@shared/project/plane';
import type { SolidKind } from './solid';

/** The nodal dofs of a plane model are numbered 3·node + 0, 1 or 2, for x, y and rz, whether or not they exist. */
export const DOFS_PER_NODE = 3;
export const DOF_OFFSETS = { x: 0, y: 1, rz: 2 } as const;

/** A quantity as weights, one for each of the element's dofs, on their motion or on the forces on its ends. */
export interface ElementReading {
  displacement?: number[];
  velocity?: number[];
  endForce?: number[];
  /** Which of its springs adds its excess force. */
  excess?: 'law' | 'damper';
  /** For a quantity that is not linear. */
  derived?: { parts: ElementQuantity[]; combine(values: Float64Array): number };
}

export type Vector2 = [x: number, y: number];

/** Matrices are written by rows into `out`, which arrives zeroed. Everything is in global axes. */
export interface FiniteElement {
  readonly dofs: number[];
  readonly material?: Material;
  readonly solid?: SolidKind;
  /** A law or damper whose deformation has these weights on the dofs. */
  readonly spring?: { weights: number[]; law?: Law; damper?: Damper };
  stiffness(out: Float64Array): void;
  /** The stiffness that an axial force, tension positive, adds when the member's chord turns. */
  geometricStiffness?(out: Float64Array, axialForce: number): void;
  consistentMass?(out: Float64Array): void;
  /** The volume that each of its dofs stands for, which times the density is the lumped mass. */
  lumpedVolumes?(): number[];
  damping?(out: Float64Array): void;
  reading(quantity: ElementQuantity): ElementReading;
  /** The nodal loads that do the same work as a force per volume, or as a load along a beam. */
  bodyLoad?(force: Vector2): number[];
  distributedLoad?(load: LoadOf<'distributed'>): number[];
}

/** What the ids in an element's entry stand for. */
export interface Surroundings {
  nodes: PlaneNode[];
  nodeIndex: Map<string, number>;
  materials: Map<string, Material>;
  sections: Map<string, Section>;
}

export function nodalDofs(nodes: readonly string[], { nodeIndex }: Surroundings, perNode: number): number[] {
  const dofs = new Array<number>(perNode * nodes.length);
  for (let k = 0; k < nodes.length; k++) {
    const first = DOFS_PER_NODE * nodeIndex.get(nodes[k])!;
    for (let offset = 0; offset < perNode; offset++) dofs[perNode * k + offset] = first + offset;
  }
  return dofs;
}

export function pointsOf(ids: readonly string[], { nodes, nodeIndex }: Surroundings): PlaneNode[] {
  return ids.map((id) => nodes[nodeIndex.get(id)!]);
}

/** out += factor·b·bᵀ */
export function addOuterProduct(out: Float64Array, factor: number, b: number[]): void {
  const size = b.length;
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) out[i * size + j] += factor * b[i] * b[j];
}

/** A straight member from its first node to its second. */
export interface Axis {
  length: number;
  cos: number;
  sin: number;
}

export function axisOf(ids: readonly string[], surroundings: Surroundings): Axis {
  const [i, j] = pointsOf(ids, surroundings);
  const length = Math.hypot(j.x - i.x, j.y - i.y);
  return { length, cos: (j.x - i.x) / length, sin: (j.y - i.y) / length };
}
