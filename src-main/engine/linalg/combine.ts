import { MatrixBuilder } from './builder';
import { SymmetricMatrix } from './sparse';
import { addScaled, scale } from './vectors';

export type Term = [factor: number, matrix: SymmetricMatrix];

/** Returns false, with `sum` spoilt, when the term has an entry where `sum` has none. */
function addWithin(sum: SymmetricMatrix, [factor, { pattern, values }]: Term): boolean {
  if (pattern === sum.pattern) {
    addScaled(sum.values, factor, values);
    return true;
  }
  const { size, rowStart, columns } = sum.pattern;
  if (values.length === size) {
    for (let i = 0; i < size; i++) sum.values[rowStart[i + 1] - 1] += factor * values[i];
    return true;
  }
  for (let i = 0; i < size; i++) {
    let place = rowStart[i];
    for (let k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; k++) {
      while (columns[place] < pattern.columns[k]) place++;
      if (columns[place] !== pattern.columns[k]) return false;
      sum.values[place] += factor * values[k];
    }
  }
  return true;
}

/**
 * Σ factor·matrix. Terms with a zero factor leave no trace, so a sum of diagonal terms stays diagonal. Where one term's
 * pattern covers the others the sum shares it, and with it the order of elimination that was found for it.
 */
export function combine(...allTerms: Term[]): SymmetricMatrix {
  const { size } = allTerms[0][1];
  const terms = allTerms.filter(([factor]) => factor !== 0);
  if (terms.length === 0) return SymmetricMatrix.diagonal(new Float64Array(size));

  const first = terms.reduce((a, b) => (b[1].values.length > a[1].values.length ? b : a));
  const [scaling, widest] = first;
  const sum = new SymmetricMatrix(widest.pattern, widest.values.slice());
  if (scaling !== 1) scale(sum.values, scaling);
  if (terms.toSpliced(terms.indexOf(first), 1).every((term) => addWithin(sum, term))) return sum;

  const builder = new MatrixBuilder(size, widest.values.length);
  for (const [factor, matrix] of terms)
    matrix.forEach((row, column, value) => builder.add(row, column, factor * value));
  return builder.build(terms.find(([, { pattern }]) => pattern.positions)?.[1].pattern.positions);
}
