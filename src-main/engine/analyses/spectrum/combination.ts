import type { ResponseSpectrumAnalysis } from '@shared/project/analyses';
import { identity, type Dense } from '../../linalg/dense';
import { dot } from '../../linalg/vectors';

/** Der Kiureghian (1981), for unequal damping. Undamped modes of one frequency move as one. */
export function correlation(omegaI: number, zetaI: number, omegaJ: number, zetaJ: number): number {
  const r = omegaJ / omegaI;
  const numerator = 8 * Math.sqrt(zetaI * zetaJ) * (zetaI + r * zetaJ) * r ** 1.5;
  const denominator = (1 - r * r) ** 2 + 4 * zetaI * zetaJ * r * (1 + r * r) + 4 * (zetaI ** 2 + zetaJ ** 2) * r * r;
  return denominator > 1e-16 ? numerator / denominator : 1;
}

/** From a quantity's signed peak in each mode to its combined peak, and each mode's share of that. */
export type Combiner = (modal: Float64Array) => { peak: number; shares: Float64Array };

function normalised(terms: Float64Array): [total: number, shares: Float64Array] {
  const total = terms.reduce((sum, term) => sum + term, 0);
  return total > 0 ? [total, terms.map((term) => term / total)] : [0, terms.fill(0)];
}

export function correlations(omegas: number[], ratios: number[]): Dense {
  return omegas.map((omega, i) =>
    Float64Array.from(omegas, (other, j) => correlation(omega, ratios[i], other, ratios[j])),
  );
}

export function combiner(rule: ResponseSpectrumAnalysis['combination'], correlated: Dense): Combiner {
  if (rule === 'abs') {
    return (modal) => {
      const [peak, shares] = normalised(modal.map(Math.abs));
      return { peak, shares };
    };
  }
  const weights = rule === 'cqc' ? correlated : identity(correlated.length);
  return (modal) => {
    const [square, shares] = normalised(modal.map((value, i) => value * dot(weights[i], modal)));
    return { peak: Math.sqrt(square), shares };
  };
}
