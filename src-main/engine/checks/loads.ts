import type { HarmonicExcitation, StaticAnalysis } from '@shared/project/analyses';
import { byId } from '@shared/project/items';
import type { LoadCase } from '@shared/project/loads';
import type { Project } from '@shared/project/project';
import { refuseUnknown, type ItemCheck } from './findings';
import type { Places } from './places';

export function checkLoadCase(check: ItemCheck, { id, loads }: LoadCase, places: Places): void {
  loads.forEach((load, index) => {
    const item = check.within(['loads', index], `Load case "${id}", load ${index + 1}`);
    if (load.type === 'nodal') places.checkDof(item, load, 'any');
    else if (load.type === 'self-weight') places.checkDirection(item, load.direction);
    else places.checkElementLoad(item, load);
  });
}

export function checkCaseReference(check: ItemCheck, id: string, project: Project): void {
  const cases = byId(project.loadCases);
  if (!cases.has(id)) refuseUnknown(check, 'load case', id, cases, 'case');
}

/** Where an excitation acts. */
export function checkExcitation(
  check: ItemCheck,
  excitation: HarmonicExcitation,
  project: Project,
  places: Places,
): void {
  if (excitation.type === 'ground') places.checkDirection(check, excitation.direction);
  else if (excitation.type === 'force') places.checkDof(check, excitation, 'driven');
  else checkCaseReference(check, excitation.case, project);
}

export function checkStatic(
  check: ItemCheck,
  { loads = [], cases = [] }: StaticAnalysis,
  project: Project,
  places: Places,
): void {
  if (loads.length + cases.length === 0) check.refuse('it has no load. Add a load or a load case.', 'loads');
  loads.forEach((load, index) => places.checkDof(check.within(['loads', index]), load, 'any'));
  cases.forEach((share, index) => checkCaseReference(check.within(['cases', index]), share.case, project));
}
