import { formatNumber, plural } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import type { RayleighDamping } from '@shared/project/damping';
import type { RayleighCoefficients } from '@shared/results';
import type { ModeFinder } from '../modes/mode-finder';

const SAME = 1e-6;

function anchorFrequencies({ modes, periods }: RayleighDamping, finder: ModeFinder): number[] {
  if (!modes) return (periods ?? []).map((period) => (2 * Math.PI) / period);
  const refuse = (reason: string): Error =>
    analysisFailure(`Rayleigh damping is fitted at ${reason}. Choose other modes, or give periods.`, [
      'damping',
      'modes',
    ]);
  const found = finder.lowest(Math.max(...modes));
  return modes.map((number) => {
    if (number > found.length) throw refuse(`mode ${number}, but the model has ${plural(found.length, 'mode')}`);
    if (found[number - 1].omega === 0) throw refuse(`mode ${number}, which is a rigid-body mode`);
    return found[number - 1].omega;
  });
}

/** Solves ζ = a₀/2ω + a₁ω/2 at two frequencies. */
export function rayleighCoefficients(damping: RayleighDamping, finder: ModeFinder): RayleighCoefficients {
  if (!damping.ratios) return { mass: damping.mass ?? 0, stiffness: damping.stiffness ?? 0 };
  const [ratio1, ratio2] = damping.ratios;
  const [omega1, omega2] = anchorFrequencies(damping, finder);
  const sum = omega1 + omega2;
  // Equal ratios need no division by ω₂ − ω₁, so they serve a repeated frequency too.
  if (ratio1 === ratio2) return { mass: (2 * ratio1 * omega1 * omega2) / sum, stiffness: (2 * ratio1) / sum };
  if (Math.abs(omega2 - omega1) <= SAME * sum) {
    throw analysisFailure(
      `Rayleigh damping asks for two ratios at one period, ${formatNumber((2 * Math.PI) / omega1, 3)} s. ` +
        'Fit it at two different periods.',
      ['damping', 'ratios'],
    );
  }
  const spread = sum * (omega2 - omega1);
  return {
    mass: (2 * omega1 * omega2 * (ratio1 * omega2 - ratio2 * omega1)) / spread,
    stiffness: (2 * (ratio2 * omega2 - ratio1 * omega1)) / spread,
  };
}
