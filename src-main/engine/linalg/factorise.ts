import { planElimination } from './elimination';
import { pivotSigns, type Factorisation } from './factorisation';
import { SimplicialFactorisation, factorColumns } from './simplicial';
import type { Pattern, SymmetricMatrix } from './sparse';

type Factoriser = (values: Float64Array) => Factorisation;

/** The symbolic work is done once for each pattern. */
const factorisers = new WeakMap<Pattern, Factoriser>();

function divideByDiagonal(diagonal: Float64Array): Factorisation {
  const inverse = diagonal.map((value) => (value === 0 ? 0 : 1 / value));
  return {
    ...pivotSigns(inverse, (place) => place),
    solve(x) {
      for (let i = 0; i < inverse.length; i++) x[i] *= inverse[i];
    },
  };
}

function factoriserFor(pattern: Pattern): Factoriser {
  const elimination = planElimination(
    pattern,
    Int32Array.from({ length: pattern.size }, (_, i) => i),
  );
  const columns = factorColumns(elimination);
  return (values) => new SimplicialFactorisation(elimination, columns, values);
}

export function factorise(matrix: SymmetricMatrix): Factorisation {
  if (matrix.isDiagonal) return divideByDiagonal(matrix.values);
  let factoriser = factorisers.get(matrix.pattern);
  if (!factoriser) factorisers.set(matrix.pattern, (factoriser = factoriserFor(matrix.pattern)));
  return factoriser(matrix.values);
}
