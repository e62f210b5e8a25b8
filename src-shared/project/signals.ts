import { z } from 'zod';
import { ACCELERATION_UNITS } from '../units';
import { stepSchema } from './processing';
import { recordOptionsSchema } from './record-options';
import { idSchema } from './references';

export const accelerationUnitSchema = z.enum(ACCELERATION_UNITS);

const common = {
  id: idSchema,
  processing: z.array(stepSchema).optional().describe('Applied in order, each time that the signal is used.'),
};

const fileSignalSchema = z.strictObject({
  ...common,
  type: z.literal('file'),
  path: z.string().describe('Relative to the project file.'),
  member: z.string().optional().describe('The path of the record inside a zip archive.'),
  channel: z.int().optional().describe('Counted from 1.'),
  ...recordOptionsSchema.shape,
});

const recordSourceSchema = z.strictObject({
  file: z.string(),
  format: z.string(),
  event: z.string().optional(),
  station: z.string().optional(),
  component: z.string().optional(),
});

const samplesSignalSchema = z.strictObject({
  ...common,
  type: z.literal('samples'),
  dt: z.number(),
  unit: accelerationUnitSchema.optional(),
  source: recordSourceSchema.optional().describe('Where an embedded record came from.'),
  values: z.array(z.number()),
});

const expressionSignalSchema = z.strictObject({
  ...common,
  type: z.literal('expression'),
  expression: z.string().describe('A formula in t, such as "50*sin(pi*t/0.6)".'),
  dt: z.number(),
  duration: z.number(),
  unit: accelerationUnitSchema.optional(),
});

const syntheticSignalSchema = z
  .strictObject({
    ...common,
    type: z.literal('synthetic'),
    seed: z.int(),
    pga: z.number().describe('The peak acceleration, in g.'),
    duration: z.number(),
    dt: z.number(),
    groundFrequency: z.number().optional().describe('The dominant frequency of the site, in Hz.'),
    groundDamping: z.number().optional(),
  })
  .describe('A generated ground motion: filtered noise under an envelope. One seed always gives one motion.');

export const signalSchema = z.discriminatedUnion('type', [
  fileSignalSchema,
  samplesSignalSchema,
  expressionSignalSchema,
  syntheticSignalSchema,
]);

export type RecordSource = z.infer<typeof recordSourceSchema>;
export type FileSignal = z.infer<typeof fileSignalSchema>;
export type SamplesSignal = z.infer<typeof samplesSignalSchema>;
export type ExpressionSignal = z.infer<typeof expressionSignalSchema>;
export type SyntheticSignal = z.infer<typeof syntheticSignalSchema>;
export type Signal = z.infer<typeof signalSchema>;
