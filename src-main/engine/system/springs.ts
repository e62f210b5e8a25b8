import type { Damper, Law } from '@shared/project/laws';
import type { Model } from '@shared/project/model';
import { isNonlinearLaw, springName, type SpringPlace } from '@shared/project/springs';
import type { SparseVector } from '../linalg/vectors';
import type { Spring } from './structure';

/** Where an item's law and damper lie among a structure's springs. */
export interface SpringIndices {
  law?: number;
  damper?: number;
}

/** Adds an item's law, if it is not linear, and its damper. */
export function addSprings(
  springs: Spring[],
  model: Model,
  place: SpringPlace,
  deformation: SparseVector,
  { law, damper }: { law?: Law; damper?: Damper },
): SpringIndices {
  const add = (part: Partial<Spring>): number =>
    springs.push({ place, name: springName(model, place), deformation, ...part }) - 1;
  return { law: isNonlinearLaw(law) ? add({ law }) : undefined, damper: damper?.c ? add({ damper }) : undefined };
}

export function excessOf(index: number | undefined, weight = 1): SparseVector | undefined {
  return index === undefined || weight === 0 ? undefined : { indices: [index], values: [weight] };
}
