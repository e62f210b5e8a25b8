import { periodGrid } from '@shared/design-spectra';
import type { MethodsFindings, MethodTraits } from '@shared/lab';
import type { Method } from '@shared/project/methods';
import { requireSound } from '../checks/findings';
import { checkMethod } from '../checks/time-history';
import { freeStep, stepTraits } from '../integrators/amplification';
import { integratorFor } from '../integrators/methods';

const [LEAST_RATIO, MOST_RATIO] = [0.001, 100];
const RATIOS = periodGrid([0.005, MOST_RATIO], 1.025);
const FEWEST_STEPS = 12;
const OUT_OF_BOUNDS = 1000;
const VIBRATION_PERIODS = 6;

function traitsOf(method: Method, ratio: number): MethodTraits {
  const integrator = integratorFor(method);
  const step = freeStep(integrator, 2 * Math.PI * ratio);
  const vibration = [1];
  for (let state = step([1, 0, -1]); Math.abs(state[0]) < OUT_OF_BOUNDS; state = step(state)) {
    if (vibration.push(state[0]) > Math.max(FEWEST_STEPS, VIBRATION_PERIODS / ratio)) break;
  }
  return {
    method,
    stabilityLimit: integrator.stabilityLimit < Infinity ? integrator.stabilityLimit / (2 * Math.PI) : null,
    ...stepTraits(integrator, 2 * Math.PI * ratio),
    vibration,
    curve: RATIOS.map((each) => stepTraits(integrator, 2 * Math.PI * each)),
  };
}

/** How each method treats an undamped oscillator: at Δt/T = `ratio`, and over all steps. */
export function methodTraits(methods: Method[], ratio: number): MethodsFindings {
  requireSound('The lab', (check) => {
    check.range(
      'Δt/T',
      ratio,
      () => ratio >= LEAST_RATIO && ratio <= MOST_RATIO,
      `from ${LEAST_RATIO} to ${MOST_RATIO}`,
      'ratio',
    );
    methods.forEach((method, k) => checkMethod(check.within(['methods', k]), method));
  });
  return { ratios: RATIOS, methods: methods.map((method) => traitsOf(method, ratio)) };
}
