/** A pivot this small beside its own diagonal entry is rounding error. */
export const ZERO_PIVOT = 1e-13;

/** A = L·D·Lᵀ, without pivoting. */
export interface Factorisation {
  /** Replaces a right-hand side by the solution. */
  solve(x: Float64Array): void;
  /** Where that is quicker for several at once. Call it through `solveAll`. */
  solveMany?(vectors: Float64Array[]): void;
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
  if (factorisation.solveMany) factorisation.solveMany(vectors);
  else for (const vector of vectors) factorisation.solve(vector);
  return vectors;
}
