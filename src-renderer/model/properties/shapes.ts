import { tidy } from '@shared/project/generators/parts';
import type { Section } from '@shared/project/plane';
import { propertiesOf, sizesOf, type SectionShape, type ShapeSize } from '@shared/project/section-shapes';
import { METRES_PER, type Units } from '@shared/units';

export type ShapeType = SectionShape['type'];

export const SHAPE_NAMES: Record<ShapeType, string> = {
  rectangle: 'Rectangle',
  circle: 'Circle',
  'round-tube': 'Round tube',
  box: 'Box',
  i: 'I',
};

export const SIZE_NAMES: Record<ShapeSize, string> = {
  depth: 'Depth',
  width: 'Width',
  diameter: 'Diameter',
  wall: 'Wall thickness',
  flange: 'Flange thickness',
  web: 'Web thickness',
};

/** In units of 25 mm or one inch, so that they come out round in either system. */
const USUAL: Record<ShapeType, Partial<Record<ShapeSize, number>>> = {
  rectangle: { depth: 20, width: 12 },
  circle: { diameter: 16 },
  'round-tube': { diameter: 8, wall: 0.4 },
  box: { depth: 8, width: 8, wall: 0.4 },
  i: { depth: 16, width: 8, flange: 0.6, web: 0.4 },
};

export function usualShape(type: ShapeType, { length }: Units): SectionShape {
  const unit = (length === 'in' || length === 'ft' ? 0.0254 : 0.025) / METRES_PER[length];
  const sizes = Object.entries(USUAL[type]).map(([size, value]) => [size, tidy(value * unit)]);
  return { type, ...Object.fromEntries(sizes) } as SectionShape;
}

export function sectionOf(id: string, shape: SectionShape, deformsInShear: boolean): Section {
  const { A, I, shearArea } = propertiesOf(shape);
  return { id, A: tidy(A), I: tidy(I), ...(deformsInShear && { shearArea: tidy(shearArea) }), shape };
}

/** The outline as an SVG path about its centre, with the overall width and depth. */
export function outlineOf(shape: SectionShape): { path: string; width: number; depth: number } {
  const {
    diameter = 0,
    width = diameter,
    depth = diameter,
    wall,
    flange = 0,
    web = 0,
  } = Object.fromEntries(sizesOf(shape));
  const [x, y] = [width / 2, depth / 2];
  const loop = (inset: number): string => {
    const [a, b] = [x - inset, y - inset];
    return diameter ? `M${-a} 0A${a} ${a} 0 1 0 ${a} 0A${a} ${a} 0 1 0 ${-a} 0Z` : `M${-a} ${-b}H${a}V${b}H${-a}Z`;
  };
  const [inner, stem] = [y - flange, web / 2];
  const beam = `M${-x} ${-y}H${x}V${-inner}H${stem}V${inner}H${x}V${y}H${-x}V${inner}H${-stem}V${-inner}H${-x}Z`;
  return { path: shape.type === 'i' ? beam : loop(0) + (wall ? loop(wall) : ''), width, depth };
}
