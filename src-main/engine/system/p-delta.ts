import { analysisFailure } from '@shared/problems';
import type { ShearBuilding } from '@shared/project/model';
import type { PlaneModel } from '@shared/project/plane';
import type { Project } from '@shared/project/project';
import { accelerationFactor } from '@shared/units';
import { isPositiveDefinite } from '../linalg/factorisation';
import { factorise } from '../linalg/factorise';
import { supportedStiffness } from '../modes/shifted';
import { compileModel } from './compile';
import { combinedLoad } from './load-patterns';
import { staticValue } from './rows';
import type { Structure } from './structure';

function storeyForces({ storeys }: ShearBuilding, { units }: Project): number[] {
  const gravity = accelerationFactor('g', units);
  let above = 0;
  return storeys
    .toReversed()
    .map(({ mass, weight = gravity * mass }) => (above -= weight))
    .reverse();
}

function memberForces(model: PlaneModel, project: Project): number[] {
  const structure = compileModel(model);
  const { force: u, parts } = combinedLoad(structure, project, [], project.gravity?.cases ?? []);
  supportedStiffness(structure).solve(u);
  return model.elements.map(({ id, type }) =>
    type === 'beam' || type === 'truss' ? staticValue(structure.row({ element: id, quantity: 'axial' }), u, parts) : 0,
  );
}

/**
 * The project's structure, with the geometric stiffness N/L of its gravity load where it asks for P-Δ. The axial forces
 * come from a linear analysis and then stay as they are: overturning changes those of single columns, but not their sum.
 */
export function compileProject(project: Project): Structure {
  const { model, gravity } = project;
  if (!gravity?.pDelta || model.kind === 'matrices') return compileModel(model);
  const structure = compileModel(
    model,
    model.kind === 'plane' ? memberForces(model, project) : storeyForces(model, project),
  );
  if (!isPositiveDefinite(factorise(structure.stiffness))) {
    throw analysisFailure(
      'the model buckles under its gravity load: P-Δ takes away all of its sway stiffness. Check the weights and the stiffness.',
      ['gravity'],
    );
  }
  return structure;
}
