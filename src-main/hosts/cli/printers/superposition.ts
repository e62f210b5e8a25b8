import { formatPercent } from '@shared/format';
import type { Superposition } from '@shared/results';

export function superpositionLine({ modes, coupled, massCaptured }: Superposition): string {
  const shares = Object.entries(massCaptured).map(
    ([direction, share]) => `, ${formatPercent(share, 4)} of the mass in ${direction}`,
  );
  return `Modes: ${modes}${coupled ? ', coupled by damping' : ''}${shares.join('')}`;
}
