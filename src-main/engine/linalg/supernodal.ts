import code from '../kernels/generated/fronts';
import { TeamKernel } from '../kernels/team';
import { ZERO_PIVOT, pivotSigns, type Factorisation } from './factorisation';
import type { FrontPlan } from './ordering';
import type { SymmetricMatrix } from './sparse';
import { ROW_BYTES, WIDTH, type Workspace } from './strips';

interface Functions {
  factor: unknown;
  sweepForward: unknown;
  sweepBackward: unknown;
  countPivots(layout: number, sign: number): number;
}

/** In rows of the factor's strips. Below this a sweep is too short to share among threads. */
const SHARED_FROM = 100_000;

/** A plan in a WebAssembly memory of its own, with room to follow it. */
class Fronts {
  readonly kernel: TeamKernel<Functions>;
  /** Room for four right-hand sides. After an elimination it holds the inverse pivots. */
  readonly x: Float64Array;
  /** Of parts, from the branches to the trunk. */
  readonly levels: number;
  private readonly partCount: number;
  private readonly fields: number[];

  constructor(
    readonly plan: FrontPlan,
    size: number,
  ) {
    const { fronts, parts, levelStart, rows, placesInParent, originals, sources, targets, sizes } = plan;
    const kernel = (this.kernel = new TeamKernel<Functions>(code, sizes.factor >= SHARED_FROM));
    this.levels = levelStart.length - 1;
    this.partCount = levelStart[this.levels];
    const unknowns = size + originals.length;
    this.x = kernel.doubles(kernel.reserve(ROW_BYTES * unknowns), WIDTH * unknowns);
    const workBytes = ROW_BYTES * (sizes.largestFront + WIDTH);
    // See kernels/assembly/fronts/layout.ts.
    this.fields = [
      ...[fronts, parts, rows, placesInParent, originals, sources, targets].map((list) => kernel.store(list)),
      this.x.byteOffset,
      kernel.reserve(this.partCount * workBytes),
      workBytes,
      kernel.reserve(ROW_BYTES * sizes.scratch),
      size,
    ];
  }

  eachPart(level: number, name: keyof Functions, layout: number, argument: number): void {
    const { levelStart } = this.plan;
    this.kernel.each(name, levelStart[level + 1] - levelStart[level], levelStart[level], layout, argument);
  }

  /** Returns the address of the layout. */
  eliminate({ values }: SymmetricMatrix, keepsFactor: boolean): number {
    const { kernel } = this;
    const { factor, largestPanel } = this.plan.sizes;
    const panelBytes = keepsFactor ? 0 : ROW_BYTES * largestPanel;
    const lower = kernel.reserve(keepsFactor ? ROW_BYTES * factor : this.partCount * panelBytes);
    const layout = kernel.reserve(4 * (this.fields.length + 3));
    const valuesAt = kernel.store(values);
    kernel.integers(layout, this.fields.length + 3).set([...this.fields, valuesAt, lower, panelBytes]);
    for (let level = 0; level < this.levels; level++) this.eachPart(level, 'factor', layout, ZERO_PIVOT);
    kernel.release(valuesAt);
    return layout;
  }

  countNegativePivots(matrix: SymmetricMatrix): number {
    return this.kernel.space.lend(() => this.kernel.functions.countPivots(this.eliminate(matrix, false), -1));
  }
}

/** The multifrontal LDLᵀ of Duff and Reid (1983). */
export class SupernodalFactorisation implements Factorisation {
  readonly negativePivots: number;
  readonly zeroPivots: number[];
  readonly fronts: Fronts;
  readonly workspace: Workspace;
  private readonly layout: number;

  constructor(plan: FrontPlan, matrix: SymmetricMatrix) {
    const { kernel, x } = (this.fronts = new Fronts(plan, matrix.size));
    const layout = (this.layout = this.fronts.eliminate(matrix, true));
    this.negativePivots = kernel.functions.countPivots(layout, -1);
    this.zeroPivots = kernel.functions.countPivots(layout, 0)
      ? pivotSigns(x.subarray(0, matrix.size), (equation) => equation).zeroPivots
      : [];
    this.workspace = { space: kernel.space, strip: x.subarray(0, WIDTH * matrix.size) };
  }

  solve(x: Float64Array): void {
    this.sweep(x, 1);
  }

  solveStrip(strip: Float64Array): void {
    this.sweep(strip, WIDTH);
  }

  private sweep(given: Float64Array, width: number): void {
    const { fronts, layout } = this;
    const { x, levels } = fronts;
    const isInPlace = given === this.workspace.strip;
    if (!isInPlace) x.set(given);
    for (let level = 0; level < levels; level++) fronts.eachPart(level, 'sweepForward', layout, width);
    for (let level = levels - 1; level >= 0; level--) fronts.eachPart(level, 'sweepBackward', layout, width);
    if (!isInPlace) given.set(x.subarray(0, given.length));
  }
}

/** The same elimination without keeping L, in the memory of a factor of the same plan if one is given. */
export function countNegativePivots(plan: FrontPlan, matrix: SymmetricMatrix, beside?: Factorisation): number {
  const isAlike = beside instanceof SupernodalFactorisation && beside.fronts.plan === plan;
  return (isAlike ? beside.fronts : new Fronts(plan, matrix.size)).countNegativePivots(matrix);
}
