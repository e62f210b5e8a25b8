import { z } from 'zod';
import type { Dimension } from '../units';
import { directionSchema, dofSchema, idSchema, type Dof } from './references';

export const nodalLoadSchema = z.strictObject({ node: idSchema, dof: dofSchema, value: z.number() });

const varying = {
  value: z.number(),
  endValue: z.number().optional().describe('The value at the last node, where the load varies linearly.'),
};

const loadSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('nodal'), ...nodalLoadSchema.shape }),
  z
    .strictObject({
      type: z.literal('distributed'),
      element: idSchema,
      direction: z.enum(['x', 'y', 'axial', 'transverse']),
      ...varying,
    })
    .describe(
      'Force per length of a beam. Axial runs from its first node to its second; transverse is to the left of that.',
    ),
  z
    .strictObject({ type: z.literal('self-weight'), direction: directionSchema, factor: z.number() })
    .describe('Every mass times factor·g. Gravity is direction "y" with factor −1.'),
  z
    .strictObject({
      type: z.literal('body'),
      direction: directionSchema,
      value: z.number(),
      material: idSchema.optional(),
    })
    .describe('Force per volume, on the elements of one material or on all.'),
  z
    .strictObject({
      type: z.literal('traction'),
      nodes: z.array(idSchema),
      direction: z.enum(['x', 'y', 'pressure', 'tangential']),
      ...varying,
    })
    .describe(
      'Force per area on the edges of solids that join these nodes. Tangential runs from the first to the last.',
    ),
]);

export const loadCaseSchema = z.strictObject({ id: idSchema, loads: z.array(loadSchema) });

/** One load case of a combination. */
export const caseShareSchema = z.strictObject({ case: idSchema, scale: z.number().optional() });

export type StaticLoad = z.infer<typeof loadSchema>;
export type LoadOf<Type extends StaticLoad['type']> = Extract<StaticLoad, { type: Type }>;
export type LoadCase = z.infer<typeof loadCaseSchema>;
export type CaseShare = z.infer<typeof caseShareSchema>;

const LOAD_DIMENSIONS = {
  nodal: 'force',
  distributed: 'lineLoad',
  'self-weight': 'none',
  body: 'bodyForce',
  traction: 'stress',
} as const;

/** What a load's value measures. */
export function loadDimension({ type, dof }: { type: StaticLoad['type']; dof?: Dof }): Dimension {
  return dof === 'rz' ? 'moment' : LOAD_DIMENSIONS[type];
}

export const gravitySchema = z.strictObject({
  cases: z.array(caseShareSchema).optional().describe('Applied first and held, in time histories and pushovers.'),
  pDelta: z.boolean().optional().describe('Whether every analysis includes the geometric stiffness of that load.'),
});
