import type { Model, Storey } from '@shared/project/model';
import { FORMAT_VERSION, type Project } from '@shared/project/project';
import type { Units } from '@shared/units';
import { newModal, newTimeHistory } from '../analyses/new-analysis';
import { USUAL_RATIO } from '../model/damping/forms';
import { zeros } from '../model/matrices/matrix-edits';
import { typicalStorey } from '../model/storeys/storey-table';

export const TEMPLATES = {
  oscillator: { title: 'Oscillator', text: 'One degree of freedom, from its period and damping' },
  building: { title: 'Shear building', text: 'A table of storey masses and stiffnesses' },
  matrices: { title: 'Matrices', text: 'Your own mass, stiffness and damping matrices' },
};

export type Template = keyof typeof TEMPLATES;

export interface Recipe {
  template: Template;
  units: Units;
  dampingRatio: number;
  /** Of the oscillator. */
  period: number;
  /** Of storeys or rows. */
  count: number;
  storey: Storey;
}

/** The matrices of equal masses in a chain of equal springs, fixed at one end: something sound to type over. */
function chain(count: number, { mass, law: { k } }: Storey): Model {
  const matrix = (entry: (i: number, j: number) => number): number[][] =>
    zeros(count).map((_, i) => zeros(count).map((_, j) => entry(i, j)));
  return {
    kind: 'matrices',
    mass: matrix((i, j) => (i === j ? mass : 0)),
    stiffness: matrix((i, j) => (i === j ? (i === count - 1 ? k : 2 * k) : Math.abs(i - j) === 1 ? -k : 0)),
  };
}

function modelOf({ template, period, count, storey }: Recipe): Model {
  if (template === 'matrices') return chain(count, storey);
  const k = template === 'oscillator' ? storey.mass * ((2 * Math.PI) / period) ** 2 : storey.law.k;
  const storeys = zeros(template === 'oscillator' ? 1 : count).map((): Storey => ({
    ...storey,
    law: { type: 'elastic', k },
  }));
  return { kind: 'shear-building', storeys };
}

/** A project that is ready to run: it has a synthetic motion, a time history and a modal analysis. */
export function newProject(recipe: Recipe): Project {
  const project: Project = {
    format: 'duhamel',
    version: FORMAT_VERSION,
    title: TEMPLATES[recipe.template].title,
    units: { ...recipe.units },
    model: modelOf(recipe),
    damping: { type: 'modal', ratio: recipe.dampingRatio },
    signals: [{ id: 'synthetic', type: 'synthetic', seed: 1, pga: 0.3, duration: 20, dt: 0.01 }],
  };
  return { ...project, analyses: [newTimeHistory(project), newModal(project)] };
}

export function usualRecipe(template: Template, units: Units): Recipe {
  return { template, units, dampingRatio: USUAL_RATIO, period: 1, count: 3, storey: typicalStorey(units) };
}
