import type { LoadOf } from '@shared/project/loads';
import type { Dof } from '@shared/project/references';
import { GRAVITY, siFactor, type Units } from '@shared/units';
import { roundIn } from '../model/plane/generators/recipe';

export const SUPPORTS = {
  fixed: { label: 'Fixed', fix: ['x', 'y', 'rz'] },
  pinned: { label: 'Pinned', fix: ['x', 'y'] },
  'roller-y': { label: 'Roller, held in y', fix: ['y'] },
  'roller-x': { label: 'Roller, held in x', fix: ['x'] },
  'guided-y': { label: 'Guided, held in y and rz', fix: ['y', 'rz'] },
  'guided-x': { label: 'Guided, held in x and rz', fix: ['x', 'rz'] },
} satisfies Record<string, { label: string; fix: Dof[] }>;

/** What the tools place, in the project's units. */
export interface Settings {
  material?: string;
  section?: string;
  link: { dof: Dof | 'along'; k?: number; c?: number };
  region: { material?: string; thickness: number; size?: number };
  support: keyof typeof SUPPORTS;
  mass: { value: number; dofs: 'xy' | 'x' | 'y' };
  hinge: { type: 'release' | 'plastic'; moment?: number };
  nodal: Pick<LoadOf<'nodal'>, 'dof' | 'value'>;
  distributed: Pick<LoadOf<'distributed'>, 'direction' | 'value' | 'endValue'>;
  traction: { direction: LoadOf<'traction'>['direction'] | 'water'; value: number };
  /** Without a level, the water stands to the top of the model. */
  water: { level?: number; unitWeight: number };
  /** None follows the zoom. */
  gridStep?: number;
}

export function usualSettings(units: Units): Settings {
  return {
    link: { dof: 'along', k: roundIn(1e7, 'stiffness', units) },
    region: { thickness: roundIn(0.25, 'length', units) },
    support: 'fixed',
    mass: { value: roundIn(20e3, 'mass', units), dofs: 'xy' },
    hinge: { type: 'release' },
    nodal: { dof: 'x', value: roundIn(10e3, 'force', units) },
    distributed: { direction: 'y', value: roundIn(-10e3, 'lineLoad', units) },
    traction: { direction: 'pressure', value: roundIn(100e3, 'stress', units) },
    water: { unitWeight: Number(((1000 * GRAVITY) / siFactor('bodyForce', units)).toPrecision(4)) },
  };
}
