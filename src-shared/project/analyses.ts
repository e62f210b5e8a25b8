import { z } from 'zod';
import { methodSchema } from './methods';
import { directionSchema, dofSchema, idSchema } from './references';

const scale = z.number().optional();

const excitationSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('ground'), signal: idSchema, direction: directionSchema, scale }),
  z.strictObject({ type: z.literal('force'), signal: idSchema, node: idSchema, dof: dofSchema, scale }),
]);

const initialConditionSchema = z.strictObject({
  node: idSchema,
  dof: dofSchema,
  displacement: z.number().optional(),
  velocity: z.number().optional(),
});

const modalAnalysisSchema = z.strictObject({ id: idSchema, type: z.literal('modal'), modes: z.int() });

const timeHistoryAnalysisSchema = z.strictObject({
  id: idSchema,
  type: z.literal('time-history'),
  method: methodSchema,
  dt: z.union([z.number(), z.literal('auto')]),
  duration: z.number().optional().describe('The default is the length of the longest signal.'),
  excitations: z.array(excitationSchema).optional(),
  initial: z.array(initialConditionSchema).optional(),
  modes: z.int().optional().describe('Superpose this many modes instead of integrating the whole system.'),
  estimateError: z.boolean().optional().describe('Estimate the error of a fixed step by running finer ones too.'),
  iteration: z.strictObject({ method: z.enum(['newton', 'modified-newton']) }).optional(),
});

export const analysisSchema = z.discriminatedUnion('type', [modalAnalysisSchema, timeHistoryAnalysisSchema]);

export type Excitation = z.infer<typeof excitationSchema>;
export type InitialCondition = z.infer<typeof initialConditionSchema>;
export type ModalAnalysis = z.infer<typeof modalAnalysisSchema>;
export type TimeHistoryAnalysis = z.infer<typeof timeHistoryAnalysisSchema>;
export type Analysis = z.infer<typeof analysisSchema>;
