import { formatNumber } from '../../format';
import type { HarmonicExcitation } from '../../project/analyses';
import type { Model } from '../../project/model';
import type { Project } from '../../project/project';
import { placesOf } from './places';

/** "2 × ", or nothing for a scale of 1. */
export function scaleText(scale = 1): string {
  return scale === 1 ? '' : `${formatNumber(scale)} × `;
}

/** Where a load acts, such as "on node A in x". */
export function loadPlace(load: HarmonicExcitation, model: Model): string {
  if (load.type === 'load-case') return `on load case "${load.case}"`;
  const along = model.kind === 'plane' ? ` in ${load.type === 'ground' ? load.direction : load.dof}` : '';
  return (
    (load.type === 'ground' ? 'at the ground' : `on ${placesOf(model).nodeNoun.toLowerCase()} ${load.node}`) + along
  );
}

export function signalName(id: string, { signals = [] }: Project): string {
  return `"${id}"${signals.some((signal) => signal.id === id && signal.type === 'synthetic') ? ' (synthetic)' : ''}`;
}

/** The load cases that were held, and whether they soften the structure. */
export function gravityText({ gravity }: Project): string | undefined {
  const held = gravity?.cases?.map((share) => `"${share.case}"`) ?? [];
  return [...held, ...(gravity?.pDelta ? ['P-Δ'] : [])].join(', ') || undefined;
}
