import { z } from 'zod';
import { idSchema } from './references';

const seconds = z.number().optional();

export const periodRangeSchema = z
  .tuple([z.number(), z.number()])
  .describe('From the shortest period to the longest, in s.');

export const stepSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('trim'), from: seconds, to: seconds }),
  z.strictObject({ type: z.literal('pad'), before: seconds, after: seconds }),
  z.strictObject({ type: z.literal('taper'), start: seconds, end: seconds }).describe('Half a cosine over each end.'),
  z
    .strictObject({
      type: z.literal('baseline'),
      order: z.int().describe('Of the polynomial that is taken from the acceleration.'),
      fit: z
        .enum(['acceleration', 'velocity', 'displacement'])
        .optional()
        .describe('What it makes least. The default is acceleration.'),
    })
    .describe('Least-squares baseline correction.'),
  z
    .strictObject({
      type: z.literal('filter'),
      highPass: z.number().optional().describe('The corner in Hz below which it cuts.'),
      lowPass: z.number().optional().describe('The corner in Hz above which it cuts.'),
      order: z.int().optional().describe('Of each corner, in one pass. The default is 4.'),
      phase: z.enum(['zero', 'causal']).optional().describe('The default is zero: a pass each way.'),
    })
    .describe('Butterworth.'),
  z.strictObject({ type: z.literal('resample'), dt: z.number() }),
  z
    .strictObject({
      type: z.literal('scale'),
      factor: z.number().optional(),
      pga: z.number().optional().describe('In g.'),
    })
    .describe('By a factor, or to a peak acceleration.'),
  z
    .strictObject({
      type: z.literal('rotate'),
      with: idSchema,
      angle: z.number().describe('In degrees, towards the other.'),
    })
    .describe('The component at an angle between this signal and one at right angles to it.'),
  z
    .strictObject({ type: z.literal('match'), target: idSchema, periods: periodRangeSchema })
    .describe('Adds wavelets until the spectrum follows a design spectrum.'),
]);

export type Step = z.infer<typeof stepSchema>;
export type StepOf<Type extends Step['type']> = Extract<Step, { type: Type }>;

export const DEFAULT_FILTER_ORDER = 4;
export const MATCH_TOLERANCE = 0.1;
/** The shortest period that can be matched, in steps of the record. */
export const SHORTEST_MATCHED_STEPS = 4;

export const STEP_TITLES: Record<Step['type'], string> = {
  trim: 'Trim',
  pad: 'Pad',
  taper: 'Taper',
  baseline: 'Baseline correction',
  filter: 'Butterworth filter',
  resample: 'Resample',
  scale: 'Scale',
  rotate: 'Rotate',
  match: 'Match a spectrum',
};

/** The steps with one more factor, which joins a last step that is a factor already. */
export function withFactor(steps: Step[] = [], factor: number): Step[] {
  const last = steps.at(-1);
  if (last?.type !== 'scale' || last.factor === undefined) return [...steps, { type: 'scale', factor }];
  return [...steps.slice(0, -1), { type: 'scale', factor: Number((last.factor * factor).toPrecision(12)) }];
}

const FIELD_TEXTS: Record<string, (value: never) => string> = {
  from: (seconds) => `from ${seconds} s`,
  to: (seconds) => `to ${seconds} s`,
  before: (seconds) => `${seconds} s before`,
  after: (seconds) => `${seconds} s after`,
  start: (seconds) => `the first ${seconds} s`,
  end: (seconds) => `the last ${seconds} s`,
  highPass: (hertz) => `high-pass ${hertz} Hz`,
  lowPass: (hertz) => `low-pass ${hertz} Hz`,
  order: (order) => `order ${order}`,
  fit: (quantity) => `fitted to the ${quantity}`,
  phase: (phase) => (phase === 'zero' ? 'zero-phase' : phase),
  dt: (seconds) => `to a step of ${seconds} s`,
  factor: (factor) => `by ${factor}`,
  pga: (peak) => `to a PGA of ${peak} g`,
  angle: (degrees) => `${degrees}°`,
  with: (other) => `towards "${other}"`,
  target: (spectrum) => `"${spectrum}"`,
  periods: ([from, to]: [number, number]) => `from ${from} to ${to} s`,
};

/** Such as "Trim: from 2 s, to 30 s". */
export function describeStep(step: Step): string {
  const fields: Record<string, unknown> =
    step.type === 'filter' ? { order: DEFAULT_FILTER_ORDER, phase: 'zero', ...step } : step;
  const given = Object.keys(FIELD_TEXTS).filter((field) => fields[field] !== undefined);
  return `${STEP_TITLES[step.type]}: ${given.map((field) => FIELD_TEXTS[field](fields[field] as never)).join(', ') || 'none'}`;
}

/** The factor on a record so far. A step that sets the size outright is where the count starts. */
export function factorSoFar(steps: Step[] = []): { factor: number; after?: string } {
  let soFar: { factor: number; after?: string } = { factor: 1 };
  for (const step of steps) {
    if (step.type === 'match') soFar = { factor: 1, after: 'matched' };
    if (step.type !== 'scale') continue;
    if (step.factor === undefined) soFar = { factor: 1, after: `at ${step.pga} g` };
    else soFar.factor *= step.factor;
  }
  return soFar;
}

/** The instant of the original at which the processed signal starts. */
export function startOf(steps: Step[] = [], originalStep: number): number {
  let [start, dt] = [0, originalStep];
  for (const step of steps) {
    if (step.type === 'trim') start += dt * Math.round((step.from ?? 0) / dt);
    if (step.type === 'pad') start -= dt * Math.round((step.before ?? 0) / dt);
    if (step.type === 'resample') dt = step.dt;
  }
  return start;
}
