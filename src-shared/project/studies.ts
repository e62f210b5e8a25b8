import { z } from 'zod';
import { idSchema } from './references';

const optionalNumber = z.number().optional();
const overSuite = {
  analysis: idSchema.describe('The time history whose ground motion each of the suite replaces.'),
  suite: idSchema,
};

export const suiteStudySchema = z.strictObject({ id: idSchema, type: z.literal('suite'), ...overSuite });

export const idaSchema = z
  .strictObject({
    id: idSchema,
    type: z.literal('ida'),
    ...overSuite,
    measure: z.enum(['pga', 'sa', 'factor']).describe('Intensities are in g, or are factors on the records.'),
    period: optionalNumber.describe('Of Sa. The default is that of the first mode.'),
    step: z.number().describe('The first intensity, and the rise from each to the next.'),
    most: z.number().describe('The highest intensity that is tried.'),
    resolution: optionalNumber.describe(
      'Collapse is found to within this share of its intensity. The default is 0.05.',
    ),
    limitStates: z
      .array(z.strictObject({ id: idSchema, drift: z.number() }))
      .optional()
      .describe('Drift ratios.'),
  })
  .describe('Incremental dynamic analysis.');

const parameterSchema = z.strictObject({
  path: z
    .array(z.union([z.string(), z.int()]))
    .describe('The keys down to a number. An item of a list is named by its id, its place from 0, or "*" for all.'),
  values: z.union([
    z.array(z.number()),
    z.strictObject({ from: z.number(), to: z.number(), count: z.int(), log: z.boolean().optional() }),
  ]),
});

export const sweepSchema = z.strictObject({
  id: idSchema,
  type: z.literal('sweep'),
  analysis: idSchema.describe('The analysis that is run for each value.'),
  parameters: z.array(parameterSchema).describe('One or two.'),
});

export type SuiteStudy = z.infer<typeof suiteStudySchema>;
export type Ida = z.infer<typeof idaSchema>;
export type Sweep = z.infer<typeof sweepSchema>;
export type Parameter = z.infer<typeof parameterSchema>;
export type Study = SuiteStudy | Ida | Sweep;

export const DEFAULT_RESOLUTION = 0.05;

export function isStudy<Other extends { type: string }>(
  analysis: Other,
): analysis is Extract<Other, { type: Study['type'] }> {
  return analysis.type === 'suite' || analysis.type === 'ida' || analysis.type === 'sweep';
}

/** Twelve figures hide the rounding of a step that is added up. */
const tidy = (value: number): number => Number(value.toPrecision(12));

export function valuesOf({ values }: Parameter): number[] {
  if (Array.isArray(values)) return values;
  const { from, to, count, log } = values;
  return Array.from({ length: count }, (_, k) =>
    tidy(log ? from * (to / from) ** (k / (count - 1)) : from + ((to - from) * k) / (count - 1)),
  );
}

export function intensitiesOf({ step, most }: Ida): number[] {
  return Array.from({ length: Math.ceil(tidy(most / step)) }, (_, k) => Math.min(most, tidy(step * (k + 1))));
}
