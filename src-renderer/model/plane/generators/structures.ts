import { plural } from '@shared/format';
import { badInput } from '@shared/problems';
import { meshedRectangle, regularFrame, truss } from '@shared/project/generators';
import type { LoadCase } from '@shared/project/loads';
import type { Output } from '@shared/project/outputs';
import type { Material, PlaneModel, Section } from '@shared/project/plane';
import type { Direction } from '@shared/project/references';
import type { Units } from '@shared/units';
import { topNode } from '../outputs';
import { withHinges } from './hinges';
import { usualPlaneRecipe, type Generator, type PlaneRecipe } from './recipe';

const MOST_CELLS = 250_000;

/** A model, and the parts of a project that name its nodes and elements. */
interface Generated {
  model: PlaneModel;
  outputs: Output[];
  loadCases: LoadCase[];
}

const steel = ({ steelModulus: E, steelDensity: density }: PlaneRecipe): Material => ({
  id: 'steel',
  E,
  nu: 0.3,
  density,
});
const concrete = ({ concreteModulus: E, concreteDensity: density }: PlaneRecipe): Material => ({
  id: 'concrete',
  E,
  nu: 0.2,
  density,
});
const beam = ({ beamArea: A, beamInertia: I }: PlaneRecipe): Section => ({ id: 'beam', A, I });
const displacement = (id: string, node: string, dof: Direction): Output => ({
  id,
  node,
  dof,
  quantity: 'displacement',
});
const baseForce = (id: string, direction: Direction): Output => ({ id, quantity: 'base-shear', direction });
const BASE_FORCES = [baseForce('base-shear', 'x'), baseForce('base-vertical', 'y')];

const STRUCTURES: Record<Generator, (recipe: PlaneRecipe) => Omit<Generated, 'loadCases'>> = {
  frame(recipe) {
    const column = { id: 'column', A: recipe.columnArea, I: recipe.columnInertia };
    const model = withHinges(regularFrame({ ...recipe, material: steel(recipe), column, beam: beam(recipe) }), recipe);
    const outputs: Output[] = [
      displacement('roof', topNode(model), 'x'),
      { id: 'drift-1', storey: '1', quantity: 'storey-drift' },
      BASE_FORCES[0],
      { id: 'column-axial', element: model.elements[0].id, quantity: 'axial' },
    ];
    return { model, outputs };
  },
  truss(recipe) {
    const [chord, web] = [
      { id: 'chord', A: recipe.chordArea },
      { id: 'web', A: recipe.webArea },
    ];
    const model = truss({ ...recipe, material: steel(recipe), chord, web });
    const middle = Math.floor(recipe.panels / 2);
    const outputs: Output[] = [
      displacement('midspan', model.nodes[middle].id, 'y'),
      { id: 'chord-axial', element: model.elements[middle].id, quantity: 'axial' },
      BASE_FORCES[1],
    ];
    return { model, outputs };
  },
  mesh(recipe) {
    const cells = recipe.columns * recipe.rows;
    if (cells > MOST_CELLS) {
      throw badInput(`That is ${plural(cells, 'cell')}, and the most is ${plural(MOST_CELLS, 'cell')}. Use fewer.`);
    }
    const model = meshedRectangle({ ...recipe, material: concrete(recipe) });
    const [first, last] = [model.nodes[0].id, model.nodes.at(-1)!.id];
    const farthest = {
      bottom: displacement('top', topNode(model), 'x'),
      none: displacement('top', topNode(model), 'x'),
      top: displacement('bottom', first, 'x'),
      left: displacement('tip', last, 'y'),
      right: displacement('tip', first, 'y'),
    };
    return { model, outputs: [farthest[recipe.support], ...BASE_FORCES] };
  },
};

/** Throws a `ProblemError` for a recipe that makes no model. */
export function generate(generator: Generator, recipe: PlaneRecipe): Generated {
  const gravity: LoadCase = { id: 'gravity', loads: [{ type: 'self-weight', direction: 'y', factor: -1 }] };
  return { ...STRUCTURES[generator](recipe), loadCases: [gravity] };
}

export const usualMaterial = (units: Units): Material => steel(usualPlaneRecipe(units));
export const usualConcrete = (units: Units): Material => concrete(usualPlaneRecipe(units));
export const usualSection = (units: Units): Section => beam(usualPlaneRecipe(units));

export function emptyPlane(units: Units): PlaneModel {
  return { kind: 'plane', materials: [usualMaterial(units)], sections: [usualSection(units)], nodes: [], elements: [] };
}
