import { z } from 'zod';
import { damperSchema, lawSchema } from './laws';
import { planeSchema } from './plane';

const storeySchema = z.strictObject({
  mass: z.number().describe('The mass of the floor on top of this storey.'),
  height: z.number(),
  law: lawSchema,
  damper: damperSchema.optional(),
  weight: z.number().optional().describe('The weight of that floor, for P-Δ. The default is its mass times g.'),
});

const shearBuildingSchema = z.strictObject({
  kind: z.literal('shear-building'),
  storeys: z
    .array(storeySchema)
    .describe('Bottom first. Floors are nodes "1" to "n", storeys are elements "1" to "n".'),
});

const matrixSchema = z.array(z.array(z.number())).describe('A symmetric matrix, as a list of rows.');

const matricesSchema = z.strictObject({
  kind: z.literal('matrices'),
  mass: matrixSchema,
  stiffness: matrixSchema,
  damping: matrixSchema.optional(),
  influence: z
    .array(z.number())
    .optional()
    .describe('How far each row moves with the ground. The default is all ones.'),
});

export const modelSchema = z.discriminatedUnion('kind', [shearBuildingSchema, matricesSchema, planeSchema]);

export type Storey = z.infer<typeof storeySchema>;
export type ShearBuilding = z.infer<typeof shearBuildingSchema>;
export type MatricesModel = z.infer<typeof matricesSchema>;
export type Model = z.infer<typeof modelSchema>;
