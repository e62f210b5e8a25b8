import { largestMagnitude, scale } from '../linalg/vectors';
import { MasslessDofs } from '../system/massless';
import type { Structure } from '../system/structure';
import { denseModes } from './dense-modes';
import { isStrainFree, shiftedStiffness, type ShiftedStiffness } from './shifted';

export interface Mode {
  /** In rad/s, and exactly zero for a rigid-body mode. */
  omega: number;
  /** φᵀMφ = 1. */
  shape: Float64Array;
}

/** Symmetric structures have entries of equal size and opposite sign: the first of them decides, whatever the rounding. */
const TIE = 1 - 1e-6;

function fixSign(shape: Float64Array): Float64Array {
  const threshold = TIE * largestMagnitude(shape);
  if ((shape.find((value) => Math.abs(value) >= threshold) ?? 0) < 0) scale(shape, -1);
  return shape;
}

/** Finds a structure's modes as they are asked for, and keeps them and the factor that they came from. */
export class ModeFinder {
  readonly massless: MasslessDofs;
  /** There is one mode for each dof with mass. */
  readonly available: number;
  private found: Mode[] = [];
  private factored?: ShiftedStiffness;

  constructor(private readonly structure: Structure) {
    this.massless = new MasslessDofs(structure.mass, structure.stiffness);
    this.available = structure.size - this.massless.count;
  }

  get shifted(): ShiftedStiffness {
    return (this.factored ??= shiftedStiffness(this.structure));
  }

  /** The lowest `count` modes, or all that exist. */
  lowest(count: number): Mode[] {
    if (this.found.length < Math.min(count, this.available)) this.found = this.solve();
    return this.found.slice(0, count);
  }

  private solve(): Mode[] {
    const { mass, stiffness } = this.structure;
    const canMoveFreely = this.shifted.loose !== undefined;
    const { values, vectors } = denseModes(mass, stiffness);
    return vectors.map((shape, i) => ({
      omega: canMoveFreely && isStrainFree(stiffness, shape) ? 0 : Math.sqrt(Math.max(0, values[i])),
      shape: fixSign(shape),
    }));
  }
}
