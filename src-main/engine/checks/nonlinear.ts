import type { PushoverAnalysis, TimeHistoryAnalysis } from '@shared/project/analyses';
import { storeyCount } from '@shared/project/levels';
import { METHOD_TITLES } from '@shared/project/methods';
import type { Project } from '@shared/project/project';
import { firstNonlinear, springName } from '@shared/project/springs';
import type { ItemCheck } from './findings';
import { checkCaseReference } from './loads';
import type { Places } from './places';

const MOST_PUSHOVER_STEPS = 100_000;

function checkCollapseDrift(check: ItemCheck, collapseDrift: number | undefined, { model }: Project): void {
  check.positive('the drift limit for collapse', collapseDrift, 'collapseDrift');
  if (collapseDrift === undefined || storeyCount(model) > 0) return;
  check.refuse(
    'it has a drift limit for collapse, but the model has no storeys. Give a plane model its levels, or remove the limit.',
    'collapseDrift',
  );
}

/** Refuses what holds for linear models alone. */
export function checkNonlinearHistory(check: ItemCheck, analysis: TimeHistoryAnalysis, project: Project): void {
  const { method, modes, elastic, collapseDrift } = analysis;
  checkCollapseDrift(check, collapseDrift, project);
  const spring = firstNonlinear(project.model, elastic);
  if (!spring) return;
  const reason = `holds for linear models only, and ${springName(project.model, spring)} makes this one nonlinear`;
  if (modes !== undefined) check.refuse(`modal superposition ${reason}. Integrate the whole system instead.`, 'modes');
  if (method.name === 'piecewise-exact' || method.name === 'wilson') {
    check.refuse(
      `the ${METHOD_TITLES[method.name]} method ${reason}. Use average acceleration, HHT or central difference.`,
      'method',
    );
  }
}

export function checkPushover(check: ItemCheck, analysis: PushoverAnalysis, project: Project, places: Places): void {
  const { node, direction, target, steps, pattern, collapseDrift } = analysis;
  places.checkDirection(check, direction);
  if (direction === 'x' || project.model.kind === 'plane') places.checkDof(check, { node, dof: direction }, 'driven');
  check.range('the target displacement', target, (value) => value !== 0, 'more or less than zero', 'target');
  check.range(
    'the number of steps',
    steps,
    (value) => value >= 1 && value <= MOST_PUSHOVER_STEPS,
    'from 1 to 100,000',
    'steps',
  );
  if (pattern === 'triangular' && project.model.kind === 'matrices') {
    check.refuse(
      'a matrices model has no heights for a triangular pattern. Use a uniform or first-mode one.',
      'pattern',
    );
  }
  checkCollapseDrift(check, collapseDrift, project);
}

export function checkGravity(check: ItemCheck, project: Project): void {
  const { cases = [], pDelta } = project.gravity ?? {};
  cases.forEach((share, index) => checkCaseReference(check.within(['cases', index]), share.case, project));
  if (pDelta && project.model.kind === 'matrices') {
    check.refuse('a matrices model has no geometry for P-Δ. Subtract its geometric stiffness yourself.', 'pDelta');
  } else if (pDelta && project.model.kind === 'plane' && cases.length === 0) {
    check.refuse('P-Δ needs the weight that causes it. Name a load case, such as one of self-weight.', 'cases');
  }
}
