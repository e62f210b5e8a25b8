import { z } from 'zod';
import { ACCELERATION_UNITS } from '../units';
import { periodRangeSchema } from './processing';
import { idSchema } from './references';

const optionalNumber = z.number().optional();
const damping = optionalNumber.describe('The damping ratio that it is for. The default is 0.05.');

const eurocodeSchema = z
  .strictObject({
    id: idSchema,
    type: z.literal('eurocode-8'),
    ag: z.number().describe('The design ground acceleration on rock, in g.'),
    ground: z.enum(['A', 'B', 'C', 'D', 'E']),
    shape: z.literal([1, 2]).describe('Type 1 is for large earthquakes, and type 2 for small ones.'),
    damping,
    q: optionalNumber.describe('With a behaviour factor it is the design spectrum, and without one the elastic.'),
    S: optionalNumber,
    TB: optionalNumber,
    TC: optionalNumber,
    TD: optionalNumber,
    beta: optionalNumber.describe('The lower bound of the design spectrum, as a share of ag. The default is 0.2.'),
  })
  .describe('EN 1998-1:2004, horizontal. S, TB, TC and TD replace the recommended values.');

const asceSchema = z
  .strictObject({ id: idSchema, type: z.literal('asce-7'), SDS: z.number(), SD1: z.number(), TL: z.number() })
  .describe('The two-period spectrum at 5% damping. SDS and SD1 are in g.');

const tableSchema = z
  .strictObject({
    id: idSchema,
    type: z.literal('table'),
    periods: z.array(z.number()),
    values: z.array(z.number()),
    unit: z.enum(ACCELERATION_UNITS),
    damping,
  })
  .describe('Pseudo-acceleration, linear between the points.');

export const designSpectrumSchema = z.discriminatedUnion('type', [eurocodeSchema, asceSchema, tableSchema]);

export const suiteSchema = z
  .strictObject({
    id: idSchema,
    signals: z.array(idSchema),
    target: idSchema.optional().describe('The design spectrum that its mean should reach.'),
    periods: periodRangeSchema.optional(),
    share: optionalNumber.describe('The share of the target that the mean must reach. The default is 0.9.'),
  })
  .describe('A set of ground motions.');

export type EurocodeSpectrum = z.infer<typeof eurocodeSchema>;
export type AsceSpectrum = z.infer<typeof asceSchema>;
export type DesignSpectrum = z.infer<typeof designSpectrumSchema>;
export type Suite = z.infer<typeof suiteSchema>;

export const DEFAULT_SUITE_SHARE = 0.9;
