import type { StoreyProfile } from '@shared/results';
import type { ResponseRow, StoreyRows } from '../system/structure';

const QUANTITIES = ['displacement', 'absoluteAcceleration', 'drift', 'shear'] as const;

export function profileRows(storeys: StoreyRows[] = []): ResponseRow[] {
  return QUANTITIES.flatMap((quantity) => storeys.map((storey) => storey[quantity]));
}

/** From one value for each of the `profileRows`. */
export function storeyProfile(storeys: StoreyRows[] | undefined, values: ArrayLike<number>): StoreyProfile | undefined {
  if (!storeys) return undefined;
  const [displacement, absoluteAcceleration, drift, shear] = QUANTITIES.map((_, k) =>
    storeys.map((_, storey) => values[k * storeys.length + storey]),
  );
  return {
    elevation: storeys.map(({ elevation }) => elevation),
    displacement,
    absoluteAcceleration,
    drift,
    driftRatio: storeys.map(({ height }, storey) => drift[storey] / height),
    shear,
  };
}
