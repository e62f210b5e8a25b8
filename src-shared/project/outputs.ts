import { z } from 'zod';
import { directionSchema, dofSchema, idSchema } from './references';

export const NODE_QUANTITIES = ['displacement', 'velocity', 'acceleration', 'absolute-acceleration'] as const;
export const ELEMENT_QUANTITIES = ['deformation', 'force', 'damper-force'] as const;

const nodeProbeSchema = z.strictObject({ node: idSchema, dof: dofSchema, quantity: z.enum(NODE_QUANTITIES) });
const elementProbeSchema = z.strictObject({ element: idSchema, quantity: z.enum(ELEMENT_QUANTITIES) });
const baseShearProbeSchema = z.strictObject({ quantity: z.literal('base-shear'), direction: directionSchema });

/** One response quantity at one place. */
export const probeSchema = z.discriminatedUnion('quantity', [
  nodeProbeSchema,
  elementProbeSchema,
  baseShearProbeSchema,
]);

const named = z.strictObject({ id: idSchema });

/** A probe with a name, which the summary and the report show. */
export const outputSchema = z.discriminatedUnion('quantity', [
  named.extend(nodeProbeSchema.shape),
  named.extend(elementProbeSchema.shape),
  named.extend(baseShearProbeSchema.shape),
]);

export type NodeProbe = z.infer<typeof nodeProbeSchema>;
export type ElementProbe = z.infer<typeof elementProbeSchema>;
export type Probe = z.infer<typeof probeSchema>;
export type Output = z.infer<typeof outputSchema>;
export type Quantity = Probe['quantity'];
