import { DOFS_PER_NODE, type FiniteElement } from '../../elements/element';
import type { ShapePoint, SolidKind } from '../../elements/solid';
import code from '../../kernels/generated/mesh';
import { heapKernel, type HeapKernel } from '../../kernels/heap';
import { expectPattern } from '../../linalg/factorise';
import { SymmetricMatrix, type Pattern } from '../../linalg/sparse';
import type { Mesh } from './mesh';

interface Functions {
  open(size: number, start: number, dofs: number, equations: number, coordinates: number, order: number): number;
  positions(dofs: number, axis: number): number;
  addBlock(element: number, block: number, factor: number): void;
  addSolids(from: number, to: number, rule: number, lambda: number, mu: number, factor: number): void;
  lumpSolids(from: number, to: number, rule: number, factor: number, masses: number): void;
}

/** How much of an element's matrix goes into the sum. It is the same for all solids of one material. */
export type Share = (element: FiniteElement, index: number) => number;

/** Puts an element's matrix into a zeroed block, or returns false if it has none. */
type Write = (index: number, block: Float64Array) => boolean;

type Visit = (from: number, to: number, factor: number, solid?: SolidKind) => void;

const MOST_ELEMENT_DOFS = 8;

const withKernel = heapKernel<Functions>(code);

/** Writes the dofs of a run of solids without making them. */
function listSolidDofs(
  { model, surroundings }: Mesh,
  from: number,
  to: number,
  start: Int32Array,
  dofs: Int32Array,
): void {
  const [{ elements }, { nodeIndex }] = [model, surroundings];
  for (let index = from, end = start[from]; index < to; start[++index] = end) {
    const { nodes } = elements[index];
    for (let k = 0; k < nodes.length; k++, end += 2) {
      dofs[end] = DOFS_PER_NODE * nodeIndex.get(nodes[k])!;
      dofs[end + 1] = dofs[end] + 1;
    }
  }
}

/** The elements' dofs one after another, and where those of each start. */
function flatten(mesh: Mesh): [start: Int32Array, dofs: Int32Array] {
  const { runs, elementCount: count } = mesh;
  const [start, dofs] = [new Int32Array(count + 1), new Int32Array(MOST_ELEMENT_DOFS * count)];
  runs.forEach((from, k) => {
    const element = mesh.element(from);
    if (element.solid) return listSolidDofs(mesh, from, runs[k + 1] ?? count, start, dofs);
    dofs.set(element.dofs, start[from]);
    start[from + 1] = start[from] + element.dofs.length;
  });
  return [start, dofs.subarray(0, start[count])];
}

/** Of the model's nodes, and after them of its hinges' inner nodes. */
function coordinatesOf({ model, hinges }: Mesh): Float64Array {
  const nodes = model.nodes.concat(hinges.map(({ node }) => model.nodes[node]));
  const coordinates = new Float64Array(2 * nodes.length);
  for (let node = 0; node < nodes.length; node++) {
    coordinates[2 * node] = nodes[node].x;
    coordinates[2 * node + 1] = nodes[node].y;
  }
  return coordinates;
}

/** Sums over a mesh's elements, all on one pattern. Solids come in thousands, so the kernel finds their matrices itself. */
export class ElementSums {
  private readonly pattern: Pattern;
  private readonly values: Float64Array;
  private readonly blockAt: number;
  private readonly block: Float64Array;
  private readonly rules = new Map<ShapePoint[], number>();

  private constructor(
    private readonly kernel: HeapKernel<Functions>,
    private readonly mesh: Mesh,
  ) {
    const { size } = mesh;
    const lists = [...flatten(mesh), mesh.equations, mesh.dofOfEquation, coordinatesOf(mesh)];
    const [startAt, dofsAt, equationsAt, dofOfEquationAt, coordinatesAt] = lists.map((list) => kernel.put(list));
    const sum = kernel.functions.open(size, startAt, dofsAt, equationsAt, coordinatesAt, MOST_ELEMENT_DOFS);
    const [rowStart, columns, values] = kernel.fieldsAt(sum, 3);
    this.values = kernel.doublesAt(values);
    this.pattern = {
      size,
      rowStart: kernel.integersAt(rowStart).slice(),
      columns: kernel.integersAt(columns).slice(0, this.values.length),
      positions: [0, 1].map((axis) => kernel.doublesAt(kernel.functions.positions(dofOfEquationAt, axis)).slice()),
    };
    expectPattern(this.pattern);
    this.blockAt = kernel.functions.doubles(MOST_ELEMENT_DOFS ** 2);
    this.block = kernel.doublesAt(this.blockAt);
  }

  /** The sums serve only until `work` returns. */
  static over<Result>(mesh: Mesh, work: (sums: ElementSums) => Result): Result {
    return withKernel((kernel) => work(new ElementSums(kernel, mesh)));
  }

  /** `write` is called for each element that the share includes. */
  matrix(share: Share, write: Write): SymmetricMatrix {
    return this.sum(share, (from, to, factor) => this.addWritten(from, to, factor, write));
  }

  /** The same, but `write` is not called for solids. */
  stiffness(share: Share, write: Write): SymmetricMatrix {
    return this.sum(share, (from, to, factor, solid) => {
      if (!solid) return this.addWritten(from, to, factor, write);
      const { shape, lambda, mu, thickness } = solid;
      this.kernel.functions.addSolids(from, to, this.rule(shape.stiffnessPoints), lambda, mu, factor * thickness);
    });
  }

  /** For each nodal dof. */
  lumpedMasses(share: Share): Float64Array {
    const { kernel, mesh } = this;
    const address = kernel.functions.doubles(mesh.equations.length);
    const masses = kernel.doublesAt(address);
    this.eachRun(share, (from, to, factor, solid) => {
      const element = mesh.element(from);
      const density = factor * (element.material?.density ?? 0);
      if (density === 0) return;
      if (solid)
        kernel.functions.lumpSolids(from, to, this.rule(solid.shape.massPoints), density * solid.thickness, address);
      else element.lumpedVolumes!().forEach((volume, k) => (masses[element.dofs[k]] += density * volume));
    });
    return masses.slice();
  }

  /** Like `elements.some`, for a test that is the same for like solids. */
  some(test: (element: FiniteElement, index: number) => unknown): boolean {
    return this.mesh.runs.some((from) => test(this.mesh.element(from), from));
  }

  private addWritten(from: number, to: number, factor: number, write: Write): void {
    const { kernel, block, blockAt } = this;
    for (let index = from; index < to; index++)
      if (write(index, block.fill(0))) kernel.functions.addBlock(index, blockAt, factor);
  }

  private sum(share: Share, add: Visit): SymmetricMatrix {
    this.eachRun(share, add);
    const matrix = new SymmetricMatrix(this.pattern, this.values.slice());
    this.values.fill(0);
    return matrix;
  }

  private eachRun(share: Share, visit: Visit): void {
    const { runs, elementCount } = this.mesh;
    runs.forEach((from, k) => {
      const element = this.mesh.element(from);
      const factor = share(element, from);
      if (factor !== 0) visit(from, runs[k + 1] ?? elementCount, factor, element.solid);
    });
  }

  /** See kernels/assembly/mesh/solids.ts. */
  private rule(points: ShapePoint[]): number {
    if (!this.rules.has(points)) {
      const numbers = points.flatMap(({ weight, values, byXi, byEta }) => [
        weight,
        ...values.flatMap((value, i) => [byXi[i], byEta[i], value]),
      ]);
      this.rules.set(points, this.kernel.put(Float64Array.from(numbers)));
    }
    return this.rules.get(points)!;
  }
}
