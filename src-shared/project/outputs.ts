import { z } from 'zod';
import { directionSchema, dofSchema, idSchema } from './references';

export const MOTION_QUANTITIES = ['displacement', 'velocity', 'acceleration', 'absolute-acceleration'] as const;
export const NODE_QUANTITIES = [...MOTION_QUANTITIES, 'reaction'] as const;

export const SPRING_QUANTITIES = ['deformation', 'force', 'damper-force'] as const;
export const BEAM_QUANTITIES = ['axial', 'shear-i', 'moment-i', 'shear-j', 'moment-j'] as const;
const HINGE_QUANTITIES = ['hinge-rotation-i', 'hinge-moment-i', 'hinge-rotation-j', 'hinge-moment-j'] as const;
export const SOLID_QUANTITIES = [
  'stress-xx',
  'stress-yy',
  'stress-xy',
  'stress-max',
  'stress-min',
  'von-mises',
] as const;
export const ELEMENT_QUANTITIES = [
  ...SPRING_QUANTITIES,
  ...BEAM_QUANTITIES,
  ...HINGE_QUANTITIES,
  ...SOLID_QUANTITIES,
] as const;

export const STOREY_QUANTITIES = ['storey-drift', 'storey-shear'] as const;

const nodeProbeSchema = z.strictObject({ node: idSchema, dof: dofSchema, quantity: z.enum(NODE_QUANTITIES) });
const elementProbeSchema = z.strictObject({ element: idSchema, quantity: z.enum(ELEMENT_QUANTITIES) });
const storeyProbeSchema = z.strictObject({ storey: idSchema, quantity: z.enum(STOREY_QUANTITIES) });
const baseShearProbeSchema = z.strictObject({ quantity: z.literal('base-shear'), direction: directionSchema });

/** One response quantity at one place. */
export const probeSchema = z.discriminatedUnion('quantity', [
  nodeProbeSchema,
  elementProbeSchema,
  storeyProbeSchema,
  baseShearProbeSchema,
]);

const named = z.strictObject({ id: idSchema });

/** A probe with a name, which the summary and the report show. */
export const outputSchema = z.discriminatedUnion('quantity', [
  named.extend(nodeProbeSchema.shape),
  named.extend(elementProbeSchema.shape),
  named.extend(storeyProbeSchema.shape),
  named.extend(baseShearProbeSchema.shape),
]);

export type NodeProbe = z.infer<typeof nodeProbeSchema>;
export type ElementProbe = z.infer<typeof elementProbeSchema>;
export type StoreyProbe = z.infer<typeof storeyProbeSchema>;
export type Probe = z.infer<typeof probeSchema>;
export type Output = z.infer<typeof outputSchema>;
export type Quantity = Probe['quantity'];
export type MotionQuantity = (typeof MOTION_QUANTITIES)[number];
export type ElementQuantity = ElementProbe['quantity'];
