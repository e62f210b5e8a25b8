import type { PlaneNode } from '@shared/project/plane';
import type { FiniteElement } from '../../elements/element';
import type { ShapePoint, SolidKind } from '../../elements/solid';
import code from '../../kernels/generated/mesh';
import { heapKernel, type HeapKernel } from '../../kernels/heap';
import { expectPattern } from '../../linalg/factorise';
import { SymmetricMatrix, type Pattern } from '../../linalg/sparse';
import type { Mesh } from './mesh';

interface Functions {
  open(size: number, start: number, dofs: number, equations: number, coordinates: number, order: number): number;
  addBlock(element: number, block: number, factor: number): void;
  addSolids(from: number, to: number, rule: number, lambda: number, mu: number, factor: number): void;
  lumpSolids(from: number, to: number, rule: number, factor: number, masses: number): void;
}

/** How much of an element's matrix goes into the sum. It is the same for all solids of one material. */
export type Share = (element: FiniteElement, index: number) => number;

const MOST_ELEMENT_DOFS = 8;

const withKernel = heapKernel<Functions>(code);

/** The elements' dofs one after another, and where each run starts: like solids in a row, or any one other element. */
function flatten(elements: FiniteElement[]): { start: Int32Array; dofs: Int32Array; runs: number[] } {
  const [start, dofs] = [new Int32Array(elements.length + 1), new Int32Array(MOST_ELEMENT_DOFS * elements.length)];
  const runs: number[] = [];
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    dofs.set(element.dofs, start[index]);
    start[index + 1] = start[index] + element.dofs.length;
    if (!element.solid || element.solid !== elements[index - 1]?.solid) runs.push(index);
  }
  return { start, dofs: dofs.subarray(0, start[elements.length]), runs };
}

function coordinatesOf(nodes: PlaneNode[]): Float64Array {
  const coordinates = new Float64Array(2 * nodes.length);
  for (let node = 0; node < nodes.length; node++) {
    coordinates[2 * node] = nodes[node].x;
    coordinates[2 * node + 1] = nodes[node].y;
  }
  return coordinates;
}

function positionsOf(mesh: Mesh, coordinates: Float64Array): Float64Array[] {
  const [x, y] = [new Float64Array(mesh.size), new Float64Array(mesh.size)];
  for (let equation = 0; equation < x.length; equation++) {
    const node = mesh.nodeOf(mesh.dofOfEquation[equation]);
    x[equation] = coordinates[2 * node];
    y[equation] = coordinates[2 * node + 1];
  }
  return [x, y];
}

/** Sums over a mesh's elements, all on one pattern. Solids come in thousands, so the kernel finds their matrices itself. */
export class ElementSums {
  private readonly pattern: Pattern;
  private readonly values: Float64Array;
  private readonly runs: number[];
  private readonly block: number;
  private readonly rules = new Map<ShapePoint[], number>();

  private constructor(
    private readonly kernel: HeapKernel<Functions>,
    private readonly mesh: Mesh,
  ) {
    const { size } = mesh;
    const { start, dofs, runs } = flatten(mesh.elements);
    const coordinates = coordinatesOf(mesh.model.nodes);
    const [startAt, dofsAt, equationsAt, coordinatesAt] = [start, dofs, mesh.equations, coordinates].map((array) =>
      kernel.put(array),
    );
    const sum = kernel.functions.open(size, startAt, dofsAt, equationsAt, coordinatesAt, MOST_ELEMENT_DOFS);
    const [rowStart, columns, values] = kernel.fieldsAt(sum, 3);
    this.values = kernel.doublesAt(values);
    this.pattern = {
      size,
      rowStart: kernel.integersAt(rowStart).slice(),
      columns: kernel.integersAt(columns).slice(0, this.values.length),
      positions: positionsOf(mesh, coordinates),
    };
    expectPattern(this.pattern);
    this.runs = runs;
    this.block = kernel.functions.doubles(MOST_ELEMENT_DOFS ** 2);
  }

  /** The sums serve only until `work` returns. */
  static over<Result>(mesh: Mesh, work: (sums: ElementSums) => Result): Result {
    return withKernel((kernel) => work(new ElementSums(kernel, mesh)));
  }

  /**
   * `write` puts an element's matrix into a zeroed block, or returns false if it has none. With `isStiffness` it is not
   * asked for those of solids.
   */
  matrix(share: Share, write: (index: number, block: Float64Array) => boolean, isStiffness: boolean): SymmetricMatrix {
    const { addBlock, addSolids } = this.kernel.functions;
    const block = this.kernel.doublesAt(this.block);
    this.eachRun(share, (from, to, factor, solid) => {
      if (solid && isStiffness) {
        const { shape, lambda, mu, thickness } = solid;
        return addSolids(from, to, this.rule(shape.stiffnessPoints), lambda, mu, factor * thickness);
      }
      for (let index = from; index < to; index++) if (write(index, block.fill(0))) addBlock(index, this.block, factor);
    });
    const matrix = new SymmetricMatrix(this.pattern, this.values.slice());
    this.values.fill(0);
    return matrix;
  }

  /** For each nodal dof. */
  lumpedMasses(share: Share): Float64Array {
    const { kernel, mesh } = this;
    const address = kernel.functions.doubles(mesh.equations.length);
    const masses = kernel.doublesAt(address);
    this.eachRun(share, (from, to, factor, solid) => {
      const element = mesh.elements[from];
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
    return this.runs.some((from) => test(this.mesh.elements[from], from));
  }

  private eachRun(share: Share, visit: (from: number, to: number, factor: number, solid?: SolidKind) => void): void {
    const { elements } = this.mesh;
    this.runs.forEach((from, k) => {
      const factor = share(elements[from], from);
      if (factor !== 0) visit(from, this.runs[k + 1] ?? elements.length, factor, elements[from].solid);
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
