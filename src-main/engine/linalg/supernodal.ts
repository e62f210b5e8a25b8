import code from '../kernels/generated/supernodes';
import { Kernel } from '../kernels/kernel';
import type { Elimination } from './elimination';
import { ZERO_PIVOT, pivotSigns, type Factorisation } from './factorisation';
import type { SymmetricMatrix } from './sparse';
import { even, findSupernodes, type Supernodes } from './supernodes';

type Reorder = (plain: number, rows: number, places: number, length: number, width: number) => void;
type Sweeps = (
  count: number,
  shapes: number,
  rows: number,
  lower: number,
  inversePivots: number,
  x: number,
  work: number,
) => void;

interface Functions {
  scatter: Reorder;
  gather: Reorder;
  openFront(front: number, order: number, values: number, sources: number, targets: number, count: number): void;
  extendAdd(front: number, order: number, update: number, places: number, size: number): void;
  packUpdate(front: number, order: number, pivots: number, size: number, update: number): void;
  eliminate(front: number, order: number, pivots: number, panel: number, inversePivots: number): void;
  solve: Sweeps;
  solveFour: Sweeps;
}

const triangle = (size: number): number => (size * (size + 1)) / 2;

/** See kernels/assembly/supernodes.ts for the layout of a panel. */
function panelLength(pivots: number, further: number): number {
  return triangle(pivots - 1) + (pivots % 4) / 2 + pivots * further;
}

/** The multifrontal LDLᵀ of Duff and Reid (1983) for one pattern. Each factor stays in a WebAssembly memory of its own. */
export class SupernodalSolver {
  private readonly nodes: Supernodes;
  /** Each supernode's pivots and further rows, padded to even. */
  private readonly shapes: Int32Array;
  /** Where each equation, and each of those rows, lies in a vector with that padding. The last slot is a blank. */
  private readonly slots: Int32Array;
  private readonly rowSlots: Int32Array;
  private readonly slotCount: number;
  private readonly lengths = { factor: 0, panel: 0, order: 0, stack: 0 };

  constructor(private readonly elimination: Elimination) {
    const { count, first, firstChild, nextSibling, rowStart, rows } = (this.nodes = findSupernodes(elimination));
    const { order, size } = elimination;
    const { lengths } = this;
    this.shapes = new Int32Array(2 * count);
    this.slots = new Int32Array(size);
    let [slot, paddedRows, stack] = [0, 0, 0];
    for (let node = 0; node < count; node++) {
      const pivots = (this.shapes[2 * node] = even(first[node + 1] - first[node]));
      const further = (this.shapes[2 * node + 1] = even(this.rowsOf(node)));
      for (let column = first[node]; column < first[node + 1]; column++)
        this.slots[order[column]] = slot + column - first[node];
      slot += pivots;
      paddedRows += further;
      for (let child = firstChild[node]; child >= 0; child = nextSibling[child]) stack -= triangle(this.rowsOf(child));
      stack += triangle(this.rowsOf(node));
      lengths.factor += panelLength(pivots, further);
      lengths.panel = Math.max(lengths.panel, panelLength(pivots, further));
      lengths.order = Math.max(lengths.order, pivots + further);
      lengths.stack = Math.max(lengths.stack, stack);
    }
    this.slotCount = slot + 1;
    this.rowSlots = new Int32Array(paddedRows).fill(slot);
    for (let node = 0, next = 0; node < count; node++, next = even(next)) {
      for (let k = rowStart[node]; k < rowStart[node + 1]; k++) this.rowSlots[next++] = this.slots[order[rows[k]]];
    }
  }

  factorise(matrix: SymmetricMatrix): Factorisation {
    const { slots, slotCount } = this;
    const kernel = new Kernel<Functions>(code);
    const [lower, inversePivots] = [kernel.reserve(8 * this.lengths.factor), kernel.reserve(8 * slotCount)];
    const signs = this.eliminate(kernel, matrix, lower, inversePivots, true);
    const [shapes, rows] = [kernel.store(this.shapes), kernel.store(this.rowSlots)];
    const [x, work, plain] = [slotCount, this.lengths.order, slots.length].map((length) =>
      kernel.reserve(4 * 8 * length),
    );
    const places = kernel.store(slots);
    const [padded, copies] = [kernel.doubles(x, 4 * slotCount), kernel.doubles(plain, 4 * slots.length)];
    const { scatter, solve, solveFour, gather } = kernel.functions;
    const { count } = this.nodes;
    function solveBlock(vectors: Float64Array[]): void {
      const { length } = slots;
      const width = vectors.length === 1 ? 1 : 4;
      padded.fill(0, 0, width * slotCount);
      copies.fill(0, vectors.length * length, width * length);
      vectors.forEach((vector, k) => copies.set(vector, k * length));
      scatter(plain, x, places, length, width);
      (width === 1 ? solve : solveFour)(count, shapes, rows, lower, inversePivots, x, work);
      gather(plain, x, places, length, width);
      vectors.forEach((vector, k) => vector.set(copies.subarray(k * length, (k + 1) * length)));
    }
    return {
      ...signs,
      solve: (vector) => solveBlock([vector]),
      solveMany(vectors) {
        for (let k = 0; k < vectors.length; k += 4) solveBlock(vectors.slice(k, k + 4));
      },
    };
  }

  /** The same elimination without keeping L. */
  countNegativePivots(matrix: SymmetricMatrix): number {
    const kernel = new Kernel<Functions>(code);
    const [panel, inversePivots] = [kernel.reserve(8 * this.lengths.panel), kernel.reserve(8 * this.slotCount)];
    return this.eliminate(kernel, matrix, panel, inversePivots, false).negativePivots;
  }

  private rowsOf(node: number): number {
    return this.nodes.rowStart[node + 1] - this.nodes.rowStart[node];
  }

  private eliminate(
    kernel: Kernel<Functions>,
    matrix: SymmetricMatrix,
    panel: number,
    inversePivots: number,
    keepPanels: boolean,
  ): Omit<Factorisation, 'solve'> {
    const { count, first, firstChild, nextSibling, rowStart } = this.nodes;
    const { columnStart } = this.elimination;
    const { openFront, extendAdd, packUpdate, eliminate } = kernel.functions;
    const front = kernel.reserve(8 * this.lengths.order ** 2);
    let stack = kernel.reserve(8 * this.lengths.stack);
    const [values, sources, targets, places] = [
      matrix.values,
      this.elimination.sources,
      this.nodes.targets,
      this.nodes.placesInParent,
    ].map((array) => kernel.store(array));
    const inverses = kernel.doubles(inversePivots, this.slotCount);
    matrix.diagonal().forEach((value, equation) => (inverses[this.slots[equation]] = ZERO_PIVOT * Math.abs(value)));

    for (let node = 0, slot = 0; node < count; node++) {
      const pivots = this.shapes[2 * node];
      const order = pivots + this.shapes[2 * node + 1];
      const entry = columnStart[first[node]];
      openFront(front, order, values, sources + 4 * entry, targets + 4 * entry, columnStart[first[node + 1]] - entry);
      for (let child = firstChild[node]; child >= 0; child = nextSibling[child]) {
        stack -= 8 * triangle(this.rowsOf(child));
        extendAdd(front, order, stack, places + 4 * rowStart[child], this.rowsOf(child));
      }
      eliminate(front, order, pivots, panel, inversePivots + 8 * slot);
      packUpdate(front, order, pivots, this.rowsOf(node), stack);
      stack += 8 * triangle(this.rowsOf(node));
      slot += pivots;
      if (keepPanels) panel += 8 * panelLength(pivots, order - pivots);
    }
    kernel.release(front);
    const byEquation = new Float64Array(this.slots.length).map((_, equation) => inverses[this.slots[equation]]);
    return pivotSigns(byEquation, (equation) => equation);
  }
}
