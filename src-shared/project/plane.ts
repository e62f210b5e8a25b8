import { z } from 'zod';
import { damperSchema, lawSchema } from './laws';
import { dofSchema, idSchema } from './references';
import { regionSchema } from './regions';
import { sectionShapeSchema } from './section-shapes';

const optionalNumber = z.number().optional();
const twoNodes = z.tuple([idSchema, idSchema]);

const nodeSchema = z.strictObject({
  id: idSchema,
  x: z.number(),
  y: z.number(),
  fix: z.array(dofSchema).optional(),
  mass: z.strictObject({ x: optionalNumber, y: optionalNumber, rz: optionalNumber }).optional(),
});

const materialSchema = z.strictObject({
  id: idSchema,
  E: z.number(),
  nu: optionalNumber.describe("Poisson's ratio, which solids and beams with a shear area use. The default is 0."),
  density: optionalNumber.describe('Mass per volume.'),
  rayleigh: z
    .strictObject({ mass: optionalNumber, stiffness: optionalNumber })
    .optional()
    .describe("The coefficients a₀ and a₁ for this material's elements, in place of the project's Rayleigh damping."),
});

const sectionSchema = z.strictObject({
  id: idSchema,
  A: z.number(),
  I: optionalNumber,
  shearArea: optionalNumber.describe('With it, beams deform in shear too.'),
  shape: sectionShapeSchema.optional(),
});

const member = { nodes: twoNodes, material: idSchema, section: idSchema };

const trussSchema = z.strictObject({
  id: idSchema,
  type: z.literal('truss'),
  ...member,
  law: lawSchema.optional().describe('Axial force against elongation, in place of EA/L.'),
});

export const BEAM_ENDS = ['i', 'j'] as const;

const beamSchema = z.strictObject({
  id: idSchema,
  type: z.literal('beam'),
  ...member,
  releases: z.array(z.enum(BEAM_ENDS)).optional().describe('The ends that carry no moment.'),
  hinges: z
    .strictObject({ i: lawSchema.optional(), j: lawSchema.optional() })
    .optional()
    .describe('Moment against rotation of a spring between each end and its node.'),
});

const solid = {
  material: idSchema,
  thickness: z.number(),
  state: z.enum(['plane-stress', 'plane-strain']).optional().describe('The default is plane-stress.'),
};

const triangleSchema = z.strictObject({
  id: idSchema,
  type: z.literal('triangle'),
  nodes: z.tuple([idSchema, idSchema, idSchema]),
  ...solid,
});

const quadSchema = z.strictObject({
  id: idSchema,
  type: z.literal('quad'),
  nodes: z.tuple([idSchema, idSchema, idSchema, idSchema]),
  ...solid,
});

const linkSchema = z
  .strictObject({
    id: idSchema,
    type: z.literal('link'),
    nodes: twoNodes,
    dof: dofSchema,
    law: lawSchema.optional(),
    damper: damperSchema.optional(),
    rayleigh: z
      .boolean()
      .optional()
      .describe('Whether its stiffness counts in Rayleigh damping. By default only an elastic law does.'),
  })
  .describe('A spring and a damper that act on u(j) − u(i) in one global dof.');

const elementSchema = z.discriminatedUnion('type', [trussSchema, beamSchema, triangleSchema, quadSchema, linkSchema]);

const tieSchema = z
  .strictObject({ nodes: twoNodes, dofs: z.array(dofSchema) })
  .describe('The second node moves with the first in these dofs.');

export const planeSchema = z
  .strictObject({
    kind: z.literal('plane'),
    massMatrix: z.enum(['consistent', 'lumped']).optional().describe('The default is consistent.'),
    levels: z
      .array(z.number())
      .optional()
      .describe('The y of the base and of each floor, for storey results. By default they are found from the girders.'),
    materials: z.array(materialSchema).optional(),
    sections: z.array(sectionSchema).optional(),
    regions: z.array(regionSchema).optional(),
    nodes: z.array(nodeSchema),
    elements: z.array(elementSchema),
    ties: z.array(tieSchema).optional(),
  })
  .describe('x is horizontal, y is up, and rz is anticlockwise.');

export type BeamEnd = (typeof BEAM_ENDS)[number];
export type PlaneNode = z.infer<typeof nodeSchema>;
export type Material = z.infer<typeof materialSchema>;
export type Section = z.infer<typeof sectionSchema>;
export type Truss = z.infer<typeof trussSchema>;
export type Beam = z.infer<typeof beamSchema>;
export type Solid = z.infer<typeof triangleSchema> | z.infer<typeof quadSchema>;
export type Link = z.infer<typeof linkSchema>;
export type PlaneElement = z.infer<typeof elementSchema>;
export type Tie = z.infer<typeof tieSchema>;
export type PlaneModel = z.infer<typeof planeSchema>;
