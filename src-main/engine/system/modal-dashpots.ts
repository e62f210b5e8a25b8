import { Basis } from '../linalg/basis';
import { combineRows, symmetricProducts, type Dense } from '../linalg/dense';
import { solveAll, type Factorisation } from '../linalg/factorisation';
import { symmetricEigen } from '../linalg/symmetric-eigen';
import { dot } from '../linalg/vectors';

/** Σ cⱼ·(Mφⱼ)(Mφⱼ)ᵀ over a few modes: a dense damping matrix that is never formed. */
export class ModalDashpots {
  /** √|cⱼ|·Mφⱼ, and the sign of cⱼ. */
  private readonly vectors: Dense;
  private readonly signs: number[];
  private readonly basis: Basis;

  constructor(momenta: Dense, coefficients: number[]) {
    this.vectors = momenta.map((momentum, j) => momentum.map((value) => Math.sqrt(Math.abs(coefficients[j])) * value));
    this.signs = coefficients.map((coefficient) => (coefficient < 0 ? -1 : 1));
    this.basis = Basis.of(this.vectors);
  }

  /** y += factor·C·x */
  addProduct(y: Float64Array, factor: number, x: Float64Array): void {
    const [products] = this.basis.project([x]);
    this.basis.addCombinations([y], [products.map((product, j) => factor * this.signs[j] * product)]);
  }

  /** Solves with A + factor·C, given the factors of A, by Woodbury's identity. */
  addedTo(factorisation: Factorisation, factor: number): Factorisation {
    const solved = solveAll(
      factorisation,
      this.vectors.map((vector) => vector.slice()),
    );
    const capacitance = symmetricProducts(this.vectors, solved);
    capacitance.forEach((row, j) => (row[j] += this.signs[j] / factor));
    const { values, vectors } = symmetricEigen(capacitance);
    const corrections = Basis.of(solved);
    return {
      negativePivots: factorisation.negativePivots,
      zeroPivots: factorisation.zeroPivots,
      solve: (x) => {
        factorisation.solve(x);
        const [products] = this.basis.project([x]);
        const weights = Float64Array.from(vectors, (vector, k) => -dot(vector, products) / values[k]);
        corrections.addCombinations([x], [combineRows(weights, vectors)]);
      },
    };
  }
}
