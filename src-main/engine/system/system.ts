import { analysisFailure } from '@shared/problems';
import type { RayleighCoefficients } from '@shared/results';
import { combine, type Term } from '../linalg/combine';
import type { Factorisation } from '../linalg/factorisation';
import { factorise } from '../linalg/factorise';
import type { SymmetricMatrix } from '../linalg/sparse';
import type { ModalDashpots } from './modal-dashpots';

/** C = mass·M + stiffness·K + matrix + modal. The Rayleigh part is kept apart because it needs no product of its own. */
export interface SystemDamping extends RayleighCoefficients {
  matrix?: SymmetricMatrix;
  modal?: ModalDashpots;
}

/** M·ü + C·u̇ + K·u = p: all that a stepper sees, of a whole structure or of its first modes. */
export class System {
  private readonly work: Float64Array;

  constructor(
    readonly mass: SymmetricMatrix,
    readonly stiffness: SymmetricMatrix,
    readonly damping: SystemDamping,
    readonly describe: (equation: number) => string,
  ) {
    this.work = new Float64Array(mass.size);
  }

  get size(): number {
    return this.mass.size;
  }

  /** force −= C·v + K·u */
  subtractResistance(force: Float64Array, u: Float64Array, v: Float64Array): void {
    const { work, damping } = this;
    for (let i = 0; i < work.length; i++) work[i] = u[i] + damping.stiffness * v[i];
    this.stiffness.addProduct(force, -1, work);
    if (damping.mass !== 0) this.mass.addProduct(force, -damping.mass, v);
    this.addOtherDamping(force, -1, v);
  }

  /** C·v */
  dampingForce(v: Float64Array): Float64Array {
    const force = new Float64Array(this.size);
    this.subtractResistance(force, new Float64Array(this.size), v);
    return force.map((value) => -value);
  }

  /** force += factor·C·v, for the part of C that is not Rayleigh's. */
  addOtherDamping(force: Float64Array, factor: number, v: Float64Array): void {
    this.damping.matrix?.addProduct(force, factor, v);
    this.damping.modal?.addProduct(force, factor, v);
  }

  /** m·M + c·C + k·K, without the modal dashpots, which are not sparse. */
  combination(m: number, c: number, k: number): SymmetricMatrix {
    const { damping } = this;
    const terms: Term[] = [
      [k + c * damping.stiffness, this.stiffness],
      [m + c * damping.mass, this.mass],
    ];
    if (damping.matrix) terms.push([c, damping.matrix]);
    return combine(...terms);
  }

  /** Factors m·M + c·C + k·K, the matrix of an implicit step. */
  factor(m: number, c: number, k: number): Factorisation {
    return this.complete(factorise(this.combination(m, c, k)), c);
  }

  /** Turns the factors of a `combination` into those of the whole matrix, and refuses a singular one. */
  complete(factorisation: Factorisation, c: number): Factorisation {
    const [loose] = factorisation.zeroPivots;
    if (loose !== undefined) {
      throw analysisFailure(
        `${this.describe(loose)} can move with no mass, damping or stiffness to resist it. Support it or give it mass.`,
      );
    }
    return c === 0 ? factorisation : (this.damping.modal?.addedTo(factorisation, c) ?? factorisation);
  }
}
