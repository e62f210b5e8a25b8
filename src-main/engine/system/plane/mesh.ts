import { byId, indexById, rotatingNodes } from '@shared/project/items';
import { BEAM_ENDS, type Beam, type BeamEnd, type PlaneModel } from '@shared/project/plane';
import type { Dof, NodeDof } from '@shared/project/references';
import { DOFS_PER_NODE, DOF_OFFSETS, type FiniteElement, type Surroundings } from '../../elements/element';
import { springBetween } from '../../elements/link';
import { finiteElement } from '../../elements/table';
import type { SparseVector } from '../../linalg/vectors';

/** The equation of a nodal dof that is supported or does not exist. */
export const HELD = -1;

/** `material-stiffness` leaves out P-Δ. */
export type MatrixKind = 'stiffness' | 'material-stiffness' | 'damping';

export const DOF_NAMES = Object.keys(DOF_OFFSETS) as Dof[];

/** A spring between a beam's end, which turns on an inner node of its own, and the model's node. */
export interface Hinge {
  beam: number;
  end: BeamEnd;
  node: number;
}

/** A plane model's elements, and the equation that each of its nodal dofs belongs to. */
export class Mesh {
  readonly surroundings: Surroundings;
  /** The model's elements, and after them its hinges. */
  readonly elements: FiniteElement[];
  readonly hinges: Hinge[] = [];
  readonly equations: Int32Array;
  /** One nodal dof for each equation. */
  readonly dofOfEquation: number[] = [];
  /** For each nodal dof, the one that stands for all that are tied to it: a supported one, if there is any. */
  readonly leaders: Int32Array;
  readonly isSupported: Uint8Array;
  private elementIndex?: Map<string, number>;

  /** `axialForces` are those of the model's elements, for P-Δ. */
  constructor(
    readonly model: PlaneModel,
    readonly axialForces?: number[],
  ) {
    const { nodes, materials, sections, elements } = model;
    this.surroundings = { nodes, nodeIndex: indexById(nodes), materials: byId(materials), sections: byId(sections) };
    this.elements = elements.map((entry) => finiteElement(entry, this.surroundings));

    elements.forEach((entry, index) => entry.type === 'beam' && entry.hinges && this.addHinges(entry, index));

    this.isSupported = new Uint8Array(DOFS_PER_NODE * (nodes.length + this.hinges.length));
    const exists = this.findDofs();
    this.leaders = this.joinTies();
    this.equations = this.number(exists);
  }

  get size(): number {
    return this.dofOfEquation.length;
  }

  nodalDof({ node, dof }: NodeDof): number {
    return DOFS_PER_NODE * this.surroundings.nodeIndex.get(node)! + DOF_OFFSETS[dof];
  }

  hingeOf(nodalDof: number): Hinge | undefined {
    return this.hinges[Math.floor(nodalDof / DOFS_PER_NODE) - this.model.nodes.length];
  }

  /** For a hinge's inner node, the model's node that it lies on. */
  nodeOf(nodalDof: number): number {
    const node = Math.floor(nodalDof / DOFS_PER_NODE);
    return node < this.model.nodes.length ? node : this.hingeOf(nodalDof)!.node;
  }

  dofOf(nodalDof: number): Dof {
    return DOF_NAMES[nodalDof % DOFS_PER_NODE];
  }

  indexOfElement(id: string): number {
    return (this.elementIndex ??= indexById(this.model.elements)).get(id)!;
  }

  /** Weights on nodal dofs, as weights on equations. */
  onEquations(dofs: number[], weights: ArrayLike<number>): SparseVector {
    const vector: SparseVector = { indices: [], values: [] };
    dofs.forEach((dof, k) => {
      if (this.equations[dof] === HELD || weights[k] === 0) return;
      vector.indices.push(this.equations[dof]);
      vector.values.push(weights[k]);
    });
    return vector;
  }

  /** Writes an element's matrix into `out`, which arrives zeroed. Returns false if it has none. */
  matrixOf(index: number, kind: MatrixKind, out: Float64Array): boolean {
    const element = this.elements[index];
    if (kind === 'damping') element.damping?.(out);
    else element.stiffness(out);
    if (kind === 'stiffness' && this.axialForces?.[index]) element.geometricStiffness?.(out, this.axialForces[index]);
    return kind !== 'damping' || element.damping !== undefined;
  }

  private addHinges({ hinges }: Beam, beam: number): void {
    const { dofs } = this.elements[beam];
    BEAM_ENDS.forEach((end, k) => {
      if (!hinges?.[end]) return;
      const turn = DOFS_PER_NODE * k + DOF_OFFSETS.rz;
      const outer = dofs[turn];
      dofs[turn] = DOFS_PER_NODE * (this.model.nodes.length + this.hinges.length) + DOF_OFFSETS.rz;
      this.hinges.push({ beam, end, node: this.nodeOf(outer) });
      // From the beam to the node, so that its force is the anticlockwise moment on the beam's end.
      this.elements.push(springBetween([dofs[turn], outer], { law: hinges[end] }));
    });
  }

  /** Marks the supported dofs, and returns a mark for each that exists. An inner node has rz alone. */
  private findDofs(): Uint8Array {
    const { isSupported } = this;
    const { nodes } = this.model;
    const { x, y, rz } = DOF_OFFSETS;
    const exists = new Uint8Array(isSupported.length);
    for (const id of rotatingNodes(this.model)) exists[this.nodalDof({ node: id, dof: 'rz' })] = 1;
    for (let node = 0, first = 0; node < nodes.length; node++, first += DOFS_PER_NODE) {
      exists[first + x] = exists[first + y] = 1;
      const { fix } = nodes[node];
      if (fix) for (const dof of fix) isSupported[first + DOF_OFFSETS[dof]] = exists[first + DOF_OFFSETS[dof]];
    }
    for (let dof = DOFS_PER_NODE * nodes.length + rz; dof < exists.length; dof += DOFS_PER_NODE) exists[dof] = 1;
    return exists;
  }

  private joinTies(): Int32Array {
    const leaders = new Int32Array(this.isSupported.length);
    for (let dof = 0; dof < leaders.length; dof++) leaders[dof] = dof;
    const leaderOf = (start: number): number => {
      let dof = start;
      while (leaders[dof] !== dof) dof = leaders[dof] = leaders[leaders[dof]];
      return dof;
    };
    for (const { nodes, dofs } of this.model.ties ?? []) {
      for (const dof of dofs) {
        const [first, second] = nodes.map((node) => leaderOf(this.nodalDof({ node, dof })));
        if (this.isSupported[second] > this.isSupported[first]) leaders[first] = second;
        else leaders[second] = first;
      }
    }
    return this.model.ties?.length ? leaders.map((_, dof) => leaderOf(dof)) : leaders;
  }

  private number(exists: Uint8Array): Int32Array {
    const { leaders, isSupported, dofOfEquation } = this;
    const equations = new Int32Array(leaders.length).fill(HELD);
    for (let dof = 0; dof < leaders.length; dof++)
      if (exists[dof] && leaders[dof] === dof && !isSupported[dof]) equations[dof] = dofOfEquation.push(dof) - 1;
    return this.model.ties?.length ? leaders.map((leader) => equations[leader]) : equations;
  }
}
