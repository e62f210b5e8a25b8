import { z } from 'zod';

const length = z.number();

export const sectionShapeSchema = z
  .discriminatedUnion('type', [
    z.strictObject({ type: z.literal('rectangle'), depth: length, width: length }),
    z.strictObject({ type: z.literal('circle'), diameter: length }),
    z.strictObject({ type: z.literal('round-tube'), diameter: length, wall: length }),
    z.strictObject({ type: z.literal('box'), depth: length, width: length, wall: length }),
    z.strictObject({ type: z.literal('i'), depth: length, width: length, flange: length, web: length }),
  ])
  .describe('What A, I and the shear area were worked out from. Sizes are overall, and the depth is in the plane.');

export type SectionShape = z.infer<typeof sectionShapeSchema>;
export type ShapeSize = 'depth' | 'width' | 'diameter' | 'wall' | 'flange' | 'web';

export interface SectionProperties {
  A: number;
  I: number;
  shearArea: number;
}

export function sizesOf(shape: SectionShape): [ShapeSize, number][] {
  return Object.entries(shape).filter(([key]) => key !== 'type') as [ShapeSize, number][];
}

/** A rectangle less a centred void. Its webs carry the shear, but never more than the whole would as a solid. */
function hollowed(width: number, depth: number, voidWidth: number, voidDepth: number): SectionProperties {
  const A = width * depth - voidWidth * voidDepth;
  const I = (width * depth ** 3 - voidWidth * voidDepth ** 3) / 12;
  return { A, I, shearArea: Math.min((width - voidWidth) * depth, (5 / 6) * A) };
}

/** The shear coefficient is Cowper's (1966) at ν = 0: 6/7 for a solid circle, and 1/2 for a thin tube. */
function annulus(outer: number, inner: number): SectionProperties {
  const A = (Math.PI / 4) * (outer ** 2 - inner ** 2);
  const m2 = (inner / outer) ** 2;
  const coefficient = (6 * (1 + m2) ** 2) / (7 * (1 + m2) ** 2 + 20 * m2);
  return { A, I: (Math.PI / 64) * (outer ** 4 - inner ** 4), shearArea: coefficient * A };
}

/** For bending in the plane of the depth, with square corners and no fillets. */
export function propertiesOf(shape: SectionShape): SectionProperties {
  switch (shape.type) {
    case 'rectangle':
      return hollowed(shape.width, shape.depth, 0, 0);
    case 'circle':
      return annulus(shape.diameter, 0);
    case 'round-tube':
      return annulus(shape.diameter, shape.diameter - 2 * shape.wall);
    case 'box':
      return hollowed(shape.width, shape.depth, shape.width - 2 * shape.wall, shape.depth - 2 * shape.wall);
    case 'i':
      return hollowed(shape.width, shape.depth, shape.width - shape.web, shape.depth - 2 * shape.flange);
  }
}

/** The size that makes a shape impossible, if one does, and what it must be. */
export function shapeFault(shape: SectionShape): { size: ShapeSize; must: string } | undefined {
  const [size] = sizesOf(shape).find(([, value]) => !(value > 0)) ?? [];
  if (size) return { size, must: 'greater than zero' };
  if (shape.type === 'round-tube' && 2 * shape.wall >= shape.diameter)
    return { size: 'wall', must: 'less than half the diameter' };
  if (shape.type === 'box' && 2 * shape.wall >= Math.min(shape.width, shape.depth))
    return { size: 'wall', must: 'less than half the width and half the depth' };
  if (shape.type === 'i' && 2 * shape.flange >= shape.depth)
    return { size: 'flange', must: 'less than half the depth' };
  if (shape.type === 'i' && shape.web >= shape.width) return { size: 'web', must: 'less than the width' };
  return undefined;
}

/** The first of a section's properties that is not its shape's, to within the rounding of four figures. */
export function propertyAtOdds(
  section: Partial<SectionProperties> & { shape?: SectionShape },
): keyof SectionProperties | undefined {
  if (!section.shape) return undefined;
  const exact = propertiesOf(section.shape);
  return (['A', 'I', 'shearArea'] as const).find(
    (key) => Math.abs((section[key] ?? exact[key]) / exact[key] - 1) > 5e-4,
  );
}
