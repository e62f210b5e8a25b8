import type { Model } from '@shared/project/model';
import { LARGE_FROM } from '../kernels/team';
import { expectSystem } from '../linalg/factorise';
import { compileMatrices } from './matrices';
import { compilePlane } from './plane/plane';
import { compileShearBuilding } from './shear-building';
import type { Structure } from './structure';

const roughSize = (model: Model): number => (model.kind === 'plane' ? 2 * model.nodes.length : 0);

export const isLargeMesh = (model: Model): boolean => roughSize(model) >= LARGE_FROM;

/** The model must have passed its checks. With the axial force in each element, its stiffness includes P-Δ. */
export function compileModel(model: Model, axialForces?: number[]): Structure {
  expectSystem(roughSize(model));
  switch (model.kind) {
    case 'shear-building':
      return compileShearBuilding(model, axialForces);
    case 'matrices':
      return compileMatrices(model);
    case 'plane':
      return compilePlane(model, axialForces);
  }
}
