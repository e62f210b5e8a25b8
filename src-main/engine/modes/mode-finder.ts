import { plural } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import { scale } from '../linalg/vectors';
import { MasslessDofs } from '../system/massless';
import type { Structure } from '../system/structure';
import { denseModes } from './dense-modes';
import { lanczosModes } from './lanczos';
import { isStrainFree, shiftedStiffness, type ShiftedStiffness, type Softness } from './shifted';

export interface Mode {
  /** In rad/s, and exactly zero for a rigid-body mode. */
  omega: number;
  /** φᵀMφ = 1. It may lie in the factor's shared memory, so a result must take a copy. */
  shape: Float64Array;
}

const MOST_MODES = 2000;
const MOST_SHAPE_VALUES = 100_000_000;
/** All modes at once are quicker for this few dofs with mass, or when this share of them is wanted. */
export const DENSE_UP_TO = 60;
const DENSE_SHARE = 1 / 4;

/** Symmetric structures have entries of equal size and opposite sign: the first of them decides, whatever the rounding. */
const TIE = 1 - 1e-6;

/** The first entry that ties with the largest. One pass backward finds it, since the largest is known by then. */
function leadingEntry(shape: Float64Array): number {
  let [largest, leading] = [0, 0];
  for (let i = shape.length - 1; i >= 0; i--) {
    if (Math.abs(shape[i]) < TIE * largest) continue;
    leading = shape[i];
    largest = Math.max(largest, Math.abs(leading));
  }
  return leading;
}

function fixSign(shape: Float64Array): Float64Array {
  if (leadingEntry(shape) < 0) scale(shape, -1);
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
    if (this.available === 0) {
      throw analysisFailure('the model has no mass that is free to move. Give mass to a free node or a material.', [
        'model',
      ]);
    }
  }

  get shifted(): ShiftedStiffness {
    return (this.factored ??= shiftedStiffness(this.structure));
  }

  /** What `shifted` shows, without factoring the stiffness for that alone. */
  get knownSoftness(): Softness {
    return this.factored ?? {};
  }

  /** The lowest `count` modes, or all that exist. */
  lowest(count: number, onProgress: (fraction: number) => void = () => {}): Mode[] {
    const wanted = Math.min(count, this.available);
    if (this.found.length < wanted) this.found = this.solve(wanted, onProgress);
    return this.found.slice(0, count);
  }

  private solve(count: number, onProgress: (fraction: number) => void): Mode[] {
    const { structure, available, massless } = this;
    const { mass, stiffness } = structure;
    const most = Math.min(MOST_MODES, Math.floor(MOST_SHAPE_VALUES / structure.size));
    if (count > most) {
      throw analysisFailure(
        `it needs ${plural(count, 'mode')}, and the limit is ${plural(most, 'mode')}. Ask for fewer.`,
      );
    }
    const canMoveFreely = this.shifted.loose !== undefined;
    const { values, vectors } =
      available <= DENSE_UP_TO || (count > DENSE_SHARE * available && available <= MOST_MODES)
        ? denseModes(mass, stiffness, massless)
        : lanczosModes({ structure, massless, count, onProgress }, this.shifted);
    return vectors.map((shape, i) => ({
      omega: canMoveFreely && isStrainFree(stiffness, shape) ? 0 : Math.sqrt(Math.max(0, values[i])),
      shape: fixSign(shape),
    }));
  }
}
