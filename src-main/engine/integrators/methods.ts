import { DEFAULT_WILSON_THETA, type Method } from '@shared/project/methods';
import { generalisedAlpha, hht, newmark, newmarkIntegrator } from './newmark';
import { piecewiseExact } from './piecewise-exact';
import type { Integrator } from './stepper';
import { wilsonIntegrator } from './wilson';

export function integratorFor(method: Method): Integrator {
  switch (method.name) {
    case 'piecewise-exact':
      return piecewiseExact;
    // Eliminating u̇ and ü from this scheme gives the central-difference recurrence, and its start from u₋₁ too.
    case 'central-difference':
      return newmarkIntegrator(newmark(0, 1 / 2));
    case 'average-acceleration':
      return newmarkIntegrator(newmark(1 / 4, 1 / 2));
    case 'linear-acceleration':
      return newmarkIntegrator(newmark(1 / 6, 1 / 2));
    case 'newmark':
      return newmarkIntegrator(newmark(method.beta, method.gamma));
    case 'hht':
      return newmarkIntegrator(hht(method.alpha));
    case 'generalised-alpha':
      return newmarkIntegrator(generalisedAlpha(method.rhoInfinity));
    case 'wilson':
      return wilsonIntegrator(method.theta ?? DEFAULT_WILSON_THETA);
  }
}
