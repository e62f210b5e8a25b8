import { times } from '@shared/project/conversion/scaling';
import type { FrameOptions, Opening, RectangleOptions, TrussOptions } from '@shared/project/generators';
import { siFactor, type Dimension, type Units } from '@shared/units';

export const GENERATORS = { frame: 'Frame', truss: 'Truss', mesh: 'Meshed rectangle' };
export type Generator = keyof typeof GENERATORS;
export const isGenerator = (name: string): name is Generator => name in GENERATORS;

export interface NumberSpec {
  label: string;
  dimension: Dimension;
  /** The usual value in SI; none for a number that may be left out. */
  usual?: number;
  /** For a count. */
  range?: [least: number, most: number];
  mayBeZero?: boolean;
}

const length = (label: string, usual?: number): NumberSpec => ({ label, dimension: 'length', usual });
const count = (label: string, usual: number, ...range: [number, number]): NumberSpec => ({
  label,
  dimension: 'none',
  usual,
  range,
});

export const NUMBERS = {
  storeys: count('Storeys', 4, 1, 200),
  bays: count('Bays', 3, 1, 100),
  storeyHeight: length('Storey height', 3.5),
  firstStoreyHeight: length('First storey'),
  bayWidth: length('Bay width', 6),
  floorMass: { label: 'Floor mass', dimension: 'mass', usual: 50e3, mayBeZero: true },
  columnArea: { label: 'Column A', dimension: 'area', usual: 0.018 },
  columnInertia: { label: 'Column I', dimension: 'secondMoment', usual: 4.3e-4 },
  beamArea: { label: 'Beam A', dimension: 'area', usual: 0.012 },
  beamInertia: { label: 'Beam I', dimension: 'secondMoment', usual: 4.8e-4 },
  columnStrength: { label: 'Column My', dimension: 'moment', usual: 950e3 },
  beamStrength: { label: 'Beam My', dimension: 'moment', usual: 600e3 },
  panels: count('Panels', 8, 2, 500),
  span: length('Span', 32),
  depth: length('Depth', 4),
  deckMass: { label: 'Deck mass', dimension: 'mass', usual: 64e3, mayBeZero: true },
  chordArea: { label: 'Chord A', dimension: 'area', usual: 0.01 },
  webArea: { label: 'Web A', dimension: 'area', usual: 0.005 },
  steelModulus: { label: 'E', dimension: 'stress', usual: 200e9 },
  steelDensity: { label: 'Density', dimension: 'density', usual: 7850 },
  width: length('Width', 6),
  height: length('Height', 18),
  topWidth: length('Top width'),
  thickness: length('Thickness', 0.25),
  columns: count('Cells across', 12, 1, 2000),
  rows: count('Cells up', 36, 1, 2000),
  concreteModulus: { label: 'E', dimension: 'stress', usual: 30e9 },
  concreteDensity: { label: 'Density', dimension: 'density', usual: 2400 },
} satisfies Record<string, NumberSpec>;

export type NumberName = keyof typeof NUMBERS;
type Optional = 'firstStoreyHeight' | 'topWidth';

export interface Choices {
  base: NonNullable<FrameOptions['base']>;
  hinges: 'none' | 'beams' | 'all';
  pattern: TrussOptions['pattern'];
  element: NonNullable<RectangleOptions['element']>;
  state: NonNullable<RectangleOptions['state']>;
  support: NonNullable<RectangleOptions['support']>;
}

export const CHOICES: { [Name in keyof Choices]: { label: string; options: Record<Choices[Name], string> } } = {
  base: { label: 'Base', options: { fixed: 'Fixed', pinned: 'Pinned' } },
  hinges: { label: 'Hinges', options: { none: 'None', beams: 'Beams and bases', all: 'Every member' } },
  pattern: { label: 'Pattern', options: { pratt: 'Pratt', howe: 'Howe', warren: 'Warren' } },
  element: { label: 'Elements', options: { quad: 'Quads', triangle: 'Triangles' } },
  state: { label: 'State', options: { 'plane-stress': 'Plane stress', 'plane-strain': 'Plane strain' } },
  support: {
    label: 'Held edge',
    options: { bottom: 'Bottom', left: 'Left', right: 'Right', top: 'Top', none: 'None' },
  },
};

/** What each generator's form asks for, in order. */
const FIELDS: Record<Generator, (NumberName | keyof Choices)[]> = {
  frame: [
    'storeys',
    'bays',
    'storeyHeight',
    'firstStoreyHeight',
    'bayWidth',
    'base',
    'columnArea',
    'columnInertia',
    'beamArea',
    'beamInertia',
    'steelModulus',
    'steelDensity',
    'floorMass',
    'hinges',
    'columnStrength',
    'beamStrength',
  ],
  truss: ['pattern', 'panels', 'span', 'depth', 'chordArea', 'webArea', 'steelModulus', 'steelDensity', 'deckMass'],
  mesh: [
    'width',
    'height',
    'topWidth',
    'thickness',
    'columns',
    'rows',
    'element',
    'state',
    'concreteModulus',
    'concreteDensity',
    'support',
  ],
};

/** The answers to all three forms, so that trying another generator loses none. */
export type PlaneRecipe = Record<Exclude<NumberName, Optional>, number> &
  Partial<Record<Optional, number>> &
  Choices & { units: Units; openings: Opening[] };

/** Strengths are asked for only where there are hinges. */
export function fieldsOf(generator: Generator, { hinges }: PlaneRecipe): (NumberName | keyof Choices)[] {
  return FIELDS[generator].filter((name) => hinges !== 'none' || !name.endsWith('Strength'));
}

/** A value in SI, as a round number of other units. */
export function roundIn(value: number, dimension: Dimension, units: Units): number {
  return Number((value / siFactor(dimension, units)).toPrecision(dimension === 'density' ? 3 : 2));
}

const SPECS = Object.entries(NUMBERS) as [NumberName, NumberSpec][];

export function usualPlaneRecipe(units: Units): PlaneRecipe {
  const numbers = SPECS.map(([name, { usual, dimension }]) => [name, usual && roundIn(usual, dimension, units)]);
  const choices: Choices = {
    base: 'fixed',
    hinges: 'none',
    pattern: 'pratt',
    element: 'quad',
    state: 'plane-stress',
    support: 'bottom',
  };
  return { ...Object.fromEntries(numbers), ...choices, units: { ...units }, openings: [] };
}

/** Numbers that the user typed are converted. Untouched ones become round numbers of the new units. */
export function recipeIn(recipe: PlaneRecipe, units: Units): PlaneRecipe {
  const [before, after] = [usualPlaneRecipe(recipe.units), usualPlaneRecipe(units)];
  const convert = (value: number, dimension: Dimension = 'length'): number =>
    times(value, siFactor(dimension, recipe.units) / siFactor(dimension, units));
  const numbers = SPECS.map(([name, { dimension }]) => {
    // Openings are placed in the rectangle as it was.
    const isUntouched =
      recipe[name] === before[name] && !(recipe.openings.length > 0 && ['width', 'height'].includes(name));
    return [name, isUntouched ? after[name] : convert(recipe[name]!, dimension)];
  });
  const openings = recipe.openings.map(({ x, y, width, height }) => ({
    x: convert(x),
    y: convert(y),
    width: convert(width),
    height: convert(height),
  }));
  return { ...recipe, ...Object.fromEntries(numbers), units: { ...units }, openings };
}

export function refusalOf({ range, mayBeZero }: NumberSpec, value: number): string | undefined {
  if (range) return value >= range[0] && value <= range[1] ? undefined : `Choose from ${range[0]} to ${range[1]}.`;
  if (mayBeZero) return value >= 0 ? undefined : 'This cannot be negative.';
  return value > 0 ? undefined : 'This must be more than zero.';
}
