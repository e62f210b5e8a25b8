import type { MatricesModel } from '@shared/project/model';
import { MatrixBuilder } from '../linalg/builder';
import { numberedStructure } from './numbered';
import type { Structure } from './structure';

export function compileMatrices({ mass, stiffness, damping, influence }: MatricesModel): Structure {
  return numberedStructure({
    noun: 'row',
    mass: MatrixBuilder.fromRows(mass),
    stiffness: MatrixBuilder.fromRows(stiffness),
    damping: damping && MatrixBuilder.fromRows(damping),
    springs: [],
    influence: Float64Array.from(influence ?? mass.map(() => 1)),
  });
}
