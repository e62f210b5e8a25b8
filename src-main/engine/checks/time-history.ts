import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { byId } from '@shared/project/items';
import type { Method } from '@shared/project/methods';
import type { Project } from '@shared/project/project';
import { refuseUnknown, type ItemCheck } from './findings';
import { checkExcitation } from './loads';
import type { Places } from './places';

/** −1/3 as people type it: −0.3333 or −0.33334. */
const LEAST_HHT_ALPHA = -1 / 3 - 1e-4;

export function checkMethod(check: ItemCheck, method: Method): void {
  if (method.name === 'newmark') {
    check.notNegative('β', method.beta, 'beta');
    check.range('γ', method.gamma, (gamma) => gamma >= 1 / 2, '0.5 or more: below that no step is stable', 'gamma');
  } else if (method.name === 'wilson') {
    check.range('θ', method.theta, (theta) => theta >= 1, '1 or more (1.37 or more is stable at any step)', 'theta');
  } else if (method.name === 'hht') {
    const expectation = 'from −1/3 to 0 (OpenSees calls 1 + α "alpha")';
    check.range('HHT alpha', method.alpha, (alpha) => alpha >= LEAST_HHT_ALPHA && alpha <= 0, expectation, 'alpha');
  } else if (method.name === 'generalised-alpha') {
    check.range('ρ∞', method.rhoInfinity, (rho) => rho >= 0 && rho <= 1, 'from 0 to 1', 'rhoInfinity');
  }
}

export function checkSignalReference(check: ItemCheck, signal: string, { signals = [] }: Project): void {
  const known = byId(signals);
  if (!known.has(signal)) refuseUnknown(check, 'signal', signal, known, 'signal');
}

export function checkTimeHistory(
  check: ItemCheck,
  analysis: TimeHistoryAnalysis,
  project: Project,
  places: Places,
): void {
  const { method, dt, duration, modes, excitations = [], initial = [] } = analysis;
  checkMethod(check.within(['method']), method);
  if (dt !== 'auto') check.positive('the time step dt', dt, 'dt');
  check.positive('the duration', duration, 'duration');
  check.positive('the number of modes', modes, 'modes');
  if (excitations.length === 0 && initial.length === 0) {
    check.refuse('nothing sets the model in motion. Add an excitation or an initial condition.', 'excitations');
  } else if (excitations.length === 0 && duration === undefined) {
    check.refuse('with no signal to take it from, it needs a duration. Give one.', 'duration');
  }

  excitations.forEach((excitation, index) => {
    const item = check.within(['excitations', index]);
    checkSignalReference(item, excitation.signal, project);
    checkExcitation(item, excitation, project, places);
  });

  const given = new Set<string>();
  initial.forEach((condition, index) => {
    const item = check.within(['initial', index]);
    places.checkDof(item, condition, 'driven');
    for (const quantity of ['displacement', 'velocity'] as const) {
      if (condition[quantity] === undefined) continue;
      const what = `the initial ${quantity} of node "${condition.node}" in ${condition.dof}`;
      if (given.has(what)) item.refuse(`${what} is given twice. Remove one.`, quantity);
      given.add(what);
    }
  });
}
