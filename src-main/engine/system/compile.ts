import type { Model } from '@shared/project/model';
import eigen from '../kernels/generated/eigen';
import mesh from '../kernels/generated/mesh';
import strips from '../kernels/generated/strips';
import { expectSystem } from '../linalg/factorise';
import { compileMatrices } from './matrices';
import { compilePlane } from './plane/plane';
import { compileShearBuilding } from './shear-building';
import type { Structure } from './structure';

/** Has helpers started if the model is large. */
export function expectModel(model: Model): void {
  if (model.kind === 'plane') expectSystem(2 * model.nodes.length, mesh, strips, eigen);
}

/** The model must have passed its checks. With the axial force in each element, its stiffness includes P-Δ. */
export function compileModel(model: Model, axialForces?: number[]): Structure {
  expectModel(model);
  switch (model.kind) {
    case 'shear-building':
      return compileShearBuilding(model, axialForces);
    case 'matrices':
      return compileMatrices(model);
    case 'plane':
      return compilePlane(model, axialForces);
  }
}
