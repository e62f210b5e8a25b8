import type { ElementQuantity, NodeProbe } from '@shared/project/outputs';
import type { Direction } from '@shared/project/references';
import type { SparseVector } from '../../linalg/vectors';
import { motionRow, sumOfRows } from '../rows';
import { addSprings, excessOf, type SpringIndices } from '../springs';
import type { ResponseRow, Spring } from '../structure';
import { loadSlots } from './loads';
import { HELD, type Hinge, type Mesh } from './mesh';

/** The rows of a mesh's nodes and elements. */
export class MeshReadings {
  private slots?: Int32Array;
  private supportMembers?: Map<number, { dofs: number[]; ends: [element: number, dof: number][] }>;
  /** The rows of the element last read, so that its derived quantities share them. */
  private recent = { index: -1, rows: new Map<ElementQuantity, ResponseRow>() };

  readonly springs: Spring[] = [];
  private readonly springsOfElement = new Map<number, SpringIndices>();

  constructor(private readonly mesh: Mesh) {
    const { runs, model, hinges } = mesh;
    runs.forEach((index) => {
      const { spring, dofs } = mesh.element(index);
      if (!spring) return;
      const hinge: Hinge | undefined = hinges[index - model.elements.length];
      const place = hinge
        ? { element: model.elements[hinge.beam].id, end: hinge.end }
        : { element: model.elements[index].id };
      this.springsOfElement.set(
        index,
        addSprings(this.springs, model, place, mesh.onEquations(dofs, spring.weights), spring),
      );
    });
  }

  node({ quantity, ...place }: NodeProbe): ResponseRow {
    const dof = this.mesh.nodalDof(place);
    if (quantity === 'reaction') return this.reaction(dof);
    return motionRow(quantity, this.mesh.onEquations([dof], [1]), place.dof === 'rz' ? {} : { [place.dof]: 1 });
  }

  element(index: number, quantity: ElementQuantity): ResponseRow {
    if (this.recent.index !== index) this.recent = { index, rows: new Map() };
    let row = this.recent.rows.get(quantity);
    if (!row) this.recent.rows.set(quantity, (row = this.elementRow(index, quantity)));
    return row;
  }

  /** A weighted sum of the forces that the nodes put on an element: K·u, less the element's own loads. */
  endForce(index: number, weights: number[]): ResponseRow {
    const first = (this.slots ??= loadSlots(this.mesh))[index];
    return {
      displacement: this.weighRows(index, 'stiffness', weights),
      excess: this.excessAtEnds(index, 'law', weights),
      applied: { indices: weights.map((_, k) => first + k), values: weights.map((weight) => -weight) },
    };
  }

  /** The parts of the elements' own loads that go straight to the supports, summed in one direction. */
  loadOnSupports(direction: Direction): SparseVector {
    const { elements, equations } = this.mesh;
    const slots = (this.slots ??= loadSlots(this.mesh));
    const indices: number[] = [];
    elements.forEach(({ dofs }, index) =>
      dofs.forEach(
        (dof, k) => equations[dof] === HELD && this.mesh.dofOf(dof) === direction && indices.push(slots[index] + k),
      ),
    );
    return { indices, values: indices.map(() => 1) };
  }

  private excessAtEnds(index: number, part: keyof SpringIndices, weights: number[]): SparseVector | undefined {
    const share = this.mesh.element(index).spring?.weights.reduce((sum, weight, k) => sum + weight * weights[k], 0);
    return excessOf(this.springsOfElement.get(index)?.[part], share);
  }

  private elementRow(index: number, quantity: ElementQuantity): ResponseRow {
    if (quantity.startsWith('hinge-')) {
      const { hinges, model } = this.mesh;
      const hinge = hinges.findIndex(({ beam, end }) => beam === index && quantity.endsWith(end));
      return this.elementRow(model.elements.length + hinge, quantity.includes('moment') ? 'force' : 'deformation');
    }
    const element = this.mesh.element(index);
    const { displacement, velocity, endForce, derived, excess } = element.reading(quantity);
    if (endForce) return this.endForce(index, endForce);
    if (derived) return { derived: { ...derived, parts: derived.parts.map((part) => this.element(index, part)) } };
    return {
      displacement: displacement && this.mesh.onEquations(element.dofs, displacement),
      excess: excess && excessOf(this.springsOfElement.get(index)?.[excess]),
      velocity: velocity && this.mesh.onEquations(element.dofs, velocity),
    };
  }

  private weighRows(index: number, kind: 'stiffness' | 'damping', weights: number[]): SparseVector | undefined {
    const element = this.mesh.element(index);
    const size = element.dofs.length;
    const matrix = new Float64Array(size * size);
    if (!this.mesh.matrixOf(index, kind, matrix)) return undefined;
    const sums = element.dofs.map((_, j) => weights.reduce((sum, weight, i) => sum + weight * matrix[i * size + j], 0));
    return this.mesh.onEquations(element.dofs, sums);
  }

  /** The force of the support on the structure, from the elements and dampers on it and on the nodes tied to it. */
  private reaction(support: number): ResponseRow {
    const { dofs, ends } = (this.supportMembers ??= this.findSupportMembers()).get(support)!;
    const rows = ends.flatMap(([index, end]): ResponseRow[] => {
      const weights = this.mesh.element(index).dofs.map((_, k) => Number(k === end));
      const damper = {
        velocity: this.weighRows(index, 'damping', weights),
        excess: this.excessAtEnds(index, 'damper', weights),
      };
      return [this.endForce(index, weights), damper];
    });
    return sumOfRows([...rows, { applied: { indices: dofs, values: dofs.map(() => -1) } }]);
  }

  private findSupportMembers(): NonNullable<MeshReadings['supportMembers']> {
    const { leaders, isSupported, elements } = this.mesh;
    const members: NonNullable<MeshReadings['supportMembers']> = new Map();
    const supportOf = (dof: number): number => (isSupported[dof] ? dof : (leaders.get(dof) ?? dof));
    isSupported.forEach((supported, dof) => supported && members.set(dof, { dofs: [], ends: [] }));
    isSupported.forEach((_, dof) => members.get(supportOf(dof))?.dofs.push(dof));
    elements.forEach(({ dofs }, index) =>
      dofs.forEach((dof, end) => members.get(supportOf(dof))?.ends.push([index, end])),
    );
    return members;
  }
}
