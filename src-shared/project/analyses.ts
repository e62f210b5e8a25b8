import { z } from 'zod';
import { caseShareSchema, nodalLoadSchema } from './loads';
import { methodSchema } from './methods';
import { directionSchema, dofSchema, idSchema } from './references';
import { accelerationUnitSchema } from './signals';
import { idaSchema, suiteStudySchema, sweepSchema, type Study } from './studies';

const scale = z.number().optional();

const ground = z.strictObject({ type: z.literal('ground'), direction: directionSchema, scale });
const force = z.strictObject({ type: z.literal('force'), node: idSchema, dof: dofSchema, scale });
const loadCase = z.strictObject({ type: z.literal('load-case'), case: idSchema, scale });
const driven = { signal: idSchema };

const harmonicExcitationSchema = z.discriminatedUnion('type', [ground, force, loadCase]);
const excitationSchema = z.discriminatedUnion('type', [
  ground.extend(driven),
  force.extend(driven),
  loadCase.extend(driven),
]);

const initialConditionSchema = z.strictObject({
  node: idSchema,
  dof: dofSchema,
  displacement: z.number().optional(),
  velocity: z.number().optional(),
});

const modalAnalysisSchema = z.strictObject({ id: idSchema, type: z.literal('modal'), modes: z.int() });

export const DEFAULT_COLLAPSE_DRIFT = 0.1;
export const DEFAULT_PUSHOVER_STEPS = 200;

const collapseDrift = z
  .number()
  .optional()
  .describe(
    'The drift ratio at which the run stops as a collapse. The default is 0.1 if strength can fall, else none.',
  );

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
  elastic: z.boolean().optional().describe('Keep every law that can yield on its initial stiffness.'),
  collapseDrift,
});

const staticAnalysisSchema = z.strictObject({
  id: idSchema,
  type: z.literal('static'),
  loads: z.array(nodalLoadSchema).optional(),
  cases: z.array(caseShareSchema).optional().describe('Load cases, which act together with the loads.'),
});

const spectrumSchema = z.discriminatedUnion('type', [
  z
    .strictObject({
      type: z.literal('table'),
      periods: z.array(z.number()),
      values: z.array(z.number()),
      unit: accelerationUnitSchema.optional(),
    })
    .describe('Pseudo-acceleration, linear between the points.'),
  z.strictObject({ type: z.literal('signal'), signal: idSchema }),
  z.strictObject({ type: z.literal('design'), spectrum: idSchema }).describe("One of the project's spectra."),
]);

const responseSpectrumAnalysisSchema = z.strictObject({
  id: idSchema,
  type: z.literal('response-spectrum'),
  modes: z.int(),
  direction: directionSchema,
  combination: z.enum(['srss', 'cqc', 'abs']),
  spectrum: spectrumSchema,
  scale,
});

const frequencyResponseAnalysisSchema = z.strictObject({
  id: idSchema,
  type: z.literal('frequency-response'),
  frequencies: z
    .union([z.array(z.number()), z.strictObject({ from: z.number(), to: z.number() })])
    .describe('In Hz: a list, or a range whose grid refines itself at resonances.'),
  excitations: z.array(harmonicExcitationSchema).describe('All in phase. The scale of each is its amplitude.'),
  modes: z.int().optional().describe('Superpose this many modes instead of solving the whole system.'),
});

const pushoverAnalysisSchema = z.strictObject({
  id: idSchema,
  type: z.literal('pushover'),
  pattern: z.enum(['uniform', 'triangular', 'first-mode']),
  direction: directionSchema,
  node: idSchema.describe('The node whose displacement is controlled.'),
  target: z.number().describe('How far that node is pushed.'),
  steps: z.int().optional().describe('The default is 200.'),
  collapseDrift,
});

export const analysisSchema = z.discriminatedUnion('type', [
  staticAnalysisSchema,
  modalAnalysisSchema,
  timeHistoryAnalysisSchema,
  responseSpectrumAnalysisSchema,
  frequencyResponseAnalysisSchema,
  pushoverAnalysisSchema,
  suiteStudySchema,
  idaSchema,
  sweepSchema,
]);

export type HarmonicExcitation = z.infer<typeof harmonicExcitationSchema>;
export type PushoverAnalysis = z.infer<typeof pushoverAnalysisSchema>;
export type Spectrum = z.infer<typeof spectrumSchema>;
export type StaticAnalysis = z.infer<typeof staticAnalysisSchema>;
export type ResponseSpectrumAnalysis = z.infer<typeof responseSpectrumAnalysisSchema>;
export type FrequencyResponseAnalysis = z.infer<typeof frequencyResponseAnalysisSchema>;
export type Excitation = z.infer<typeof excitationSchema>;
export type InitialCondition = z.infer<typeof initialConditionSchema>;
export type ModalAnalysis = z.infer<typeof modalAnalysisSchema>;
export type TimeHistoryAnalysis = z.infer<typeof timeHistoryAnalysisSchema>;
export type Analysis = z.infer<typeof analysisSchema>;
export type PlainAnalysis = Exclude<Analysis, Study>;

export const ANALYSIS_TITLES: Record<Analysis['type'], string> = {
  'time-history': 'Time history',
  modal: 'Modal',
  'response-spectrum': 'Response spectrum',
  'frequency-response': 'Frequency response',
  static: 'Static',
  pushover: 'Pushover',
  suite: 'Record suite',
  ida: 'Incremental dynamic analysis',
  sweep: 'Parameter sweep',
};
