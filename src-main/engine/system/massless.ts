import type { Factorisation } from '../linalg/factorisation';
import { factorise } from '../linalg/factorise';
import type { SymmetricMatrix } from '../linalg/sparse';
import { addScaled, isZero } from '../linalg/vectors';

/** Solves A·x = b on some equations alone, with x held at zero on the rest. It factors only once that is needed. */
export function partialSolver(
  matrix: () => SymmetricMatrix,
  kept: (equation: number) => boolean,
): (b: Float64Array) => Float64Array {
  let factorisation: Factorisation | undefined;
  return (b) => {
    const x = b.map((value, equation) => (kept(equation) ? value : 0));
    if (!isZero(x)) (factorisation ??= factorise(matrix().restrictedTo(kept))).solve(x);
    return x;
  };
}

/** The dofs that carry no mass. Having no inertia, they follow the others statically. */
export class MasslessDofs {
  readonly count: number;
  /** The displacement that a force on these dofs gives them while all others are held. */
  readonly deflection: (force: Float64Array) => Float64Array;
  private readonly masses: Float64Array;

  constructor(
    mass: SymmetricMatrix,
    private readonly stiffness: SymmetricMatrix,
  ) {
    this.masses = mass.diagonal();
    this.count = this.masses.reduce((count, value) => count + Number(value === 0), 0);
    this.deflection = partialSolver(() => stiffness, this.has);
  }

  readonly has = (equation: number): boolean => this.masses[equation] === 0;

  /** Moves them to where the other entries of x leave them unloaded. */
  follow(x: Float64Array): void {
    if (this.count > 0) addScaled(x, -1, this.deflection(this.stiffness.times(x)));
  }
}
