import type { Analysis } from '@shared/project/analyses';
import type { Model, Storey } from '@shared/project/model';
import { FORMAT_VERSION, type Project } from '@shared/project/project';
import type { Units } from '@shared/units';
import { newModal, newTimeHistory } from '../analyses/new-analysis';
import { USUAL_RATIO } from '../model/damping/forms';
import { zeros } from '../model/matrices/matrix-edits';
import { isGenerator, usualPlaneRecipe, type PlaneRecipe } from '../model/plane/generators/recipe';
import { emptyPlane, generate } from '../model/plane/generators/structures';
import { typicalStorey } from '../model/storeys/storey-table';

export const TEMPLATES = {
  plane: { title: 'Empty drawing', text: 'Draw a frame, a truss or a wall with the mouse' },
  oscillator: { title: 'Oscillator', text: 'One degree of freedom, from its period and damping' },
  building: { title: 'Shear building', text: 'A table of storey masses and stiffnesses' },
  matrices: { title: 'Matrices', text: 'Your own mass, stiffness and damping matrices' },
  frame: { title: 'Frame', text: 'Storeys and bays of beams and columns' },
  truss: { title: 'Truss', text: 'A Pratt, Howe or Warren span' },
  mesh: { title: 'Meshed rectangle', text: 'A wall with openings, or a dam' },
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
  plane: PlaneRecipe;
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

function modelOf({ template, period, count, storey, units }: Recipe): Model {
  if (template === 'plane') return emptyPlane(units);
  if (template === 'matrices') return chain(count, storey);
  const k = template === 'oscillator' ? storey.mass * ((2 * Math.PI) / period) ** 2 : storey.law.k;
  const storeys = zeros(template === 'oscillator' ? 1 : count).map((): Storey => ({
    ...storey,
    law: { type: 'elastic', k },
  }));
  return { kind: 'shear-building', storeys };
}

/** A generated model gets Rayleigh damping, which keeps a large model's equations sparse. */
function structureOf(recipe: Recipe): Pick<Project, 'model' | 'damping' | 'loadCases' | 'outputs'> {
  const { template, dampingRatio: ratio } = recipe;
  if (!isGenerator(template)) return { model: modelOf(recipe), damping: { type: 'modal', ratio } };
  return { ...generate(template, recipe.plane), damping: { type: 'rayleigh', modes: [1, 3], ratios: [ratio, ratio] } };
}

/** A project that is ready to run: a synthetic motion, a time history, a modal analysis, and one of each load case. */
export function newProject(recipe: Recipe): Project {
  const project: Project = {
    format: 'duhamel',
    version: FORMAT_VERSION,
    title: recipe.template === 'plane' ? 'Drawing' : TEMPLATES[recipe.template].title,
    units: { ...recipe.units },
    ...structureOf(recipe),
    signals: [{ id: 'synthetic', type: 'synthetic', seed: 1, pga: 0.3, duration: 20, dt: 0.01 }],
  };
  const history = newTimeHistory(project);
  // A span answers to vertical shaking.
  if (recipe.template === 'truss') history.excitations = [{ type: 'ground', signal: 'synthetic', direction: 'y' }];
  const statics = (project.loadCases ?? []).map(({ id }): Analysis => ({ id, type: 'static', cases: [{ case: id }] }));
  return { ...project, analyses: [history, newModal(project), ...statics] };
}

export function usualRecipe(template: Template, units: Units): Recipe {
  return {
    template,
    units,
    dampingRatio: USUAL_RATIO,
    period: 1,
    count: 3,
    storey: typicalStorey(units),
    plane: usualPlaneRecipe(units),
  };
}
