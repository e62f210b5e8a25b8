import { byId, indexById, rotatingNodes } from '@shared/project/items';
import { BEAM_ENDS, type Beam, type BeamEnd, type PlaneModel } from '@shared/project/plane';
import type { Dof, NodeDof } from '@shared/project/references';
import { DOFS_PER_NODE, DOF_OFFSETS, type FiniteElement, type Surroundings } from '../../elements/element';
import { springBetween } from '../../elements/link';
import { finiteElement } from '../../elements/table';
import type { SparseVector } from '../../linalg/vectors';
import { runStarts } from './runs';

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
  /** The first element of each run of like solids, and every other element. */
  readonly runs: number[];
  readonly hinges: Hinge[] = [];
  readonly equations: Int32Array;
  /** One nodal dof for each equation. */
  readonly dofOfEquation: Int32Array;
  /** For each nodal dof that follows a tie, the one that stands for all that are tied to it: a supported one, if there is any. */
  readonly leaders: Map<number, number>;
  readonly isSupported: Uint8Array;
  /** Like solids come in thousands, and many analyses need only the first of a run. */
  private readonly made: FiniteElement[];
  private isAllMade = false;
  private elementIndex?: Map<string, number>;

  /** `axialForces` are those of the model's elements, for P-Δ. */
  constructor(
    readonly model: PlaneModel,
    readonly axialForces?: number[],
  ) {
    const { nodes, materials, sections, elements } = model;
    this.surroundings = { nodes, nodeIndex: indexById(nodes), materials: byId(materials), sections: byId(sections) };
    this.made = new Array<FiniteElement>(elements.length);
    this.runs = runStarts(elements);
    for (const index of this.runs.slice()) {
      const entry = elements[index];
      if (entry.type === 'beam' && entry.hinges) this.addHinges(entry, index);
    }

    this.isSupported = new Uint8Array(DOFS_PER_NODE * (nodes.length + this.hinges.length));
    const isFree = this.findDofs();
    this.leaders = this.joinTies();
    [this.equations, this.dofOfEquation] = this.number(isFree);
  }

  get size(): number {
    return this.dofOfEquation.length;
  }

  /** Of the model's elements, and after them its hinges. */
  get elementCount(): number {
    return this.made.length;
  }

  element(index: number): FiniteElement {
    return (this.made[index] ??= finiteElement(this.model.elements[index], this.surroundings));
  }

  get elements(): FiniteElement[] {
    for (let index = 0; !this.isAllMade && index < this.made.length; index++) this.element(index);
    this.isAllMade = true;
    return this.made;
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
    const element = this.element(index);
    if (kind === 'damping') element.damping?.(out);
    else element.stiffness(out);
    if (kind === 'stiffness' && this.axialForces?.[index]) element.geometricStiffness?.(out, this.axialForces[index]);
    return kind !== 'damping' || element.damping !== undefined;
  }

  private addHinges({ hinges }: Beam, beam: number): void {
    const { dofs } = this.element(beam);
    BEAM_ENDS.forEach((end, k) => {
      if (!hinges?.[end]) return;
      const turn = DOFS_PER_NODE * k + DOF_OFFSETS.rz;
      const outer = dofs[turn];
      dofs[turn] = DOFS_PER_NODE * (this.model.nodes.length + this.hinges.length) + DOF_OFFSETS.rz;
      this.hinges.push({ beam, end, node: this.nodeOf(outer) });
      this.runs.push(this.made.length);
      // From the beam to the node, so that its force is the anticlockwise moment on the beam's end.
      this.made.push(springBetween([dofs[turn], outer], { law: hinges[end] }));
    });
  }

  /** Marks the supported dofs, and returns a mark for each other one that exists. An inner node has rz alone. */
  private findDofs(): Uint8Array {
    const { isSupported } = this;
    const { nodes } = this.model;
    const { x, y, rz } = DOF_OFFSETS;
    const isFree = new Uint8Array(isSupported.length);
    for (const id of rotatingNodes(this.model)) isFree[this.nodalDof({ node: id, dof: 'rz' })] = 1;
    for (let node = 0, first = 0; node < nodes.length; node++, first += DOFS_PER_NODE) {
      isFree[first + x] = isFree[first + y] = 1;
      const { fix } = nodes[node];
      if (!fix) continue;
      for (const name of fix) {
        const dof = first + DOF_OFFSETS[name];
        isSupported[dof] |= isFree[dof];
        isFree[dof] = 0;
      }
    }
    for (let dof = DOFS_PER_NODE * nodes.length + rz; dof < isFree.length; dof += DOFS_PER_NODE) isFree[dof] = 1;
    return isFree;
  }

  private joinTies(): Map<number, number> {
    const leaders = new Map<number, number>();
    const leaderOf = (start: number): number => {
      let dof = start;
      // Each link is shortened on the way, so that long chains of ties stay quick.
      for (let next; (next = leaders.get(dof)) !== undefined; dof = leaders.get(dof)!)
        leaders.set(dof, leaders.get(next) ?? next);
      return dof;
    };
    for (const { nodes, dofs } of this.model.ties ?? []) {
      for (const dof of dofs) {
        const [first, second] = nodes.map((node) => leaderOf(this.nodalDof({ node, dof })));
        if (this.isSupported[second] > this.isSupported[first]) leaders.set(first, second);
        else if (first !== second) leaders.set(second, first);
      }
    }
    for (const dof of leaders.keys()) leaders.set(dof, leaderOf(dof));
    return leaders;
  }

  private number(isFree: Uint8Array): [equations: Int32Array, dofOfEquation: Int32Array] {
    const [equations, dofs] = [new Int32Array(isFree.length).fill(HELD), new Int32Array(isFree.length)];
    for (const follower of this.leaders.keys()) isFree[follower] = 0;
    let size = 0;
    for (let dof = 0; dof < isFree.length; dof++) if (isFree[dof]) dofs[(equations[dof] = size++)] = dof;
    for (const [follower, leader] of this.leaders) equations[follower] = equations[leader];
    return [equations, dofs.subarray(0, size)];
  }
}
