import { z } from 'zod';

export const lawSchema = z.discriminatedUnion('type', [z.strictObject({ type: z.literal('elastic'), k: z.number() })]);

export const damperSchema = z
  .strictObject({ c: z.number(), exponent: z.number().optional() })
  .describe('A viscous damper: force = c·|v|^exponent·sign(v). The default exponent is 1.');

export type Law = z.infer<typeof lawSchema>;
export type Damper = z.infer<typeof damperSchema>;
