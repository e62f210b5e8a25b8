import { analysisFailure } from '@shared/problems';
import { combine } from '../linalg/combine';
import type { Dense } from '../linalg/dense';
import { countNegativeEigenvalues, factorise } from '../linalg/factorise';
import { WIDTH, type Workspace } from '../linalg/strips';
import type { Eigenpairs } from '../linalg/symmetric-eigen';
import type { MasslessDofs } from '../system/massless';
import { energyRounding } from '../system/rounding';
import type { Structure } from '../system/structure';
import { BlockLanczos, SPARE_VECTORS, type Estimate } from './block-lanczos';
import type { ShiftedStiffness } from './shifted';

/** Frequencies that differ by less than this are one to the Sturm count. */
const LEAST_SEPARATION = 1e-6;
/** Each 1/(λ + σ) is found to the rounding error of the largest, so one shift serves only this wide a range of them. */
const WIDEST_SPREAD = 1e8;
/** The next shift lies this far below the first eigenvalue that is out of range. */
const OVERLAP = 1e4;
const MOST_SHIFTS = 8;
/** A basis shares the factor's memory only if it is likely to stay within half of what one memory can hold. */
const MOST_SHARED_BYTES = 2 ** 31;

interface Search {
  structure: Structure;
  massless: MasslessDofs;
  count: number;
  onProgress(fraction: number): void;
}

/** The lowest modes that one shift can give, and, if those are not all, the shift for the rest. */
interface Slice extends Eigenpairs {
  nextShift?: number;
}

/**
 * Sturm's count: K − λM has as many negative pivots as there are eigenvalues below λ. It is taken just under the
 * highest frequency found, which proves all lower ones found without the rest of a repeated highest one.
 */
function missedModes(
  { mass, stiffness }: Structure,
  { factorisation }: ShiftedStiffness,
  { values, vectors }: Eigenpairs,
): number {
  const last = values.length - 1;
  const leastGap = LEAST_SEPARATION * values[last];
  const gap = Math.max(leastGap, 8 * energyRounding(stiffness, vectors[last], leastGap / 8));
  let below = last;
  while (below > 0 && values[below] - values[below - 1] < 2 * gap) below--;
  const bound = values[below] - gap;
  return bound < gap ? 0 : countNegativeEigenvalues(combine([1, stiffness], [-bound, mass]), factorisation) - below;
}

/** How many of the estimates to take from this shift. The cut goes through the widest gap that both shifts can serve. */
function withinRange(estimates: Estimate[]): { wanted: number; nextShift?: number } {
  const floor = Number.EPSILON * estimates[0].value;
  const values = estimates.map(({ value }) => Math.max(value, floor));
  const beyond = values.findIndex((value) => value * WIDEST_SPREAD < values[0]);
  if (beyond < 0) return { wanted: values.length };
  const gapBefore = (k: number): number => values[k - 1] / values[k];
  let wanted = beyond;
  for (let k = beyond - 1; k > 0 && values[k] < OVERLAP * values[beyond]; k--)
    if (gapBefore(k) > gapBefore(wanted)) wanted = k;
  return { wanted, nextShift: 1 / (OVERLAP * values[beyond]) };
}

function unproved(count: number): Error {
  return analysisFailure(
    `the lowest ${count} modes could not be proved complete. This happens when stiffnesses or masses differ by many ` +
      'orders of magnitude: replace very stiff parts by ties or supports.',
  );
}

function iterate(
  { structure, massless, count, onProgress }: Search,
  shifted: ShiftedStiffness,
  workspace?: Workspace,
  room?: Dense,
): Slice {
  const lanczos = new BlockLanczos(structure, shifted, massless, workspace);
  lanczos.start();
  let nextCheck = 2 * count + 2 * WIDTH;
  const mostVectors = 20 * count + 400;
  while (lanczos.size < mostVectors) {
    lanczos.step();
    onProgress(Math.min(0.95, lanczos.size / (3 * count + 30)));
    if (lanczos.size < nextCheck && !lanczos.isExhausted) continue;
    const estimates = lanczos.estimates(count);
    const { wanted, nextShift } = estimates.length === count ? withinRange(estimates) : { wanted: count };
    const accurate = estimates.slice(0, wanted).filter(({ isAccurate }) => isAccurate);
    // A check costs the cube of the size, so they thin out as it grows. A mode takes one more vector at least.
    nextCheck = Math.max(1.02 * lanczos.size, lanczos.size + wanted - accurate.length);
    if (accurate.length === wanted) {
      const found = {
        values: accurate.map(({ value }) => 1 / value - shifted.shift),
        vectors: lanczos.shapes(wanted, room),
      };
      found.vectors.forEach((shape) => massless.follow(shape));
      const missed = Math.min(count, missedModes(structure, shifted, found));
      if (missed === 0) return { ...found, nextShift };
      if (missed < 0) break;
      lanczos.widen(missed);
      nextCheck = lanczos.size + 6 * (missed + WIDTH);
    }
    if (lanczos.isExhausted) break;
  }
  throw unproved(count);
}

function sliceAt(search: Search, shifted: ShiftedStiffness): Slice {
  const { workspace } = shifted.factorisation;
  const { count, structure } = search;
  const likelyBytes = 8 * structure.size * (5 * count + 100);
  if (!workspace || workspace.space.top + likelyBytes >= MOST_SHARED_BYTES) return iterate(search, shifted);
  // The shapes stay beside the factor, which spares copying them out.
  const room = workspace.space.vectors(count + SPARE_VECTORS, structure.size);
  return workspace.space.lend(() => iterate(search, shifted, workspace, room));
}

/** The lowest `count` modes, with φᵀMφ = 1. Each comes from the lowest shift that can find it accurately. */
export function lanczosModes(search: Search, lowest: ShiftedStiffness): Eigenpairs {
  const { mass, stiffness } = search.structure;
  const found: Eigenpairs = { values: [], vectors: [] };
  for (let shifted = lowest, shifts = 0; shifts < MOST_SHIFTS; shifts++) {
    const { values, vectors, nextShift } = sliceAt(search, shifted);
    found.vectors.push(...vectors.slice(found.values.length));
    found.values.push(...values.slice(found.values.length));
    if (nextShift === undefined) return found;
    shifted = { shift: nextShift, factorisation: factorise(combine([1, stiffness], [nextShift, mass])) };
  }
  throw unproved(search.count);
}
