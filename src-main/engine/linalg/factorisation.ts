import { WIDTH, columnsOf, readColumn, setColumns, type Workspace } from './strips';

/** A pivot this small beside its own diagonal entry is rounding error. */
export const ZERO_PIVOT = 1e-13;

/** A = L·D·Lᵀ, without pivoting. */
export interface Factorisation {
  /** Replaces a right-hand side by the solution. */
  solve(x: Float64Array): void;
  /** The same for a strip of four, where that is quicker. Call it through `solveAll` or `solveStrip`. */
  solveStrip?(strip: Float64Array): void;
  /** Where strips are solved without being copied. */
  readonly workspace?: Workspace;
  /** By Sylvester's law of inertia, the number of negative eigenvalues. */
  readonly negativePivots: number;
  /** Equations that had no stiffness left when their turn came. `solve` holds them at zero. */
  readonly zeroPivots: number[];
}

/** Reads the signs of D from its inverse, in which a zero pivot is stored as zero. */
export function pivotSigns(
  inversePivots: Float64Array,
  equationAt: (place: number) => number,
): Pick<Factorisation, 'negativePivots' | 'zeroPivots'> {
  let negativePivots = 0;
  const zeroPivots: number[] = [];
  for (let place = 0; place < inversePivots.length; place++) {
    if (inversePivots[place] < 0) negativePivots++;
    else if (inversePivots[place] === 0) zeroPivots.push(equationAt(place));
  }
  return { negativePivots, zeroPivots };
}

export function isPositiveDefinite({ negativePivots, zeroPivots }: Factorisation): boolean {
  return negativePivots === 0 && zeroPivots.length === 0;
}

/** Replaces each right-hand side by its solution, and returns them. */
export function solveAll(factorisation: Factorisation, vectors: Float64Array[]): Float64Array[] {
  if (!factorisation.solveStrip || vectors.length === 1) {
    for (const vector of vectors) factorisation.solve(vector);
    return vectors;
  }
  const strip = factorisation.workspace?.strip ?? new Float64Array(WIDTH * vectors[0].length);
  for (let start = 0; start < vectors.length; start += WIDTH) {
    const some = vectors.slice(start, start + WIDTH);
    factorisation.solveStrip(setColumns(strip, some));
    some.forEach((vector, column) => readColumn(strip, column, vector));
  }
  return vectors;
}

export function solveStrip(factorisation: Factorisation, strip: Float64Array): void {
  if (factorisation.solveStrip) factorisation.solveStrip(strip);
  else setColumns(strip, solveAll(factorisation, columnsOf(strip)));
}
