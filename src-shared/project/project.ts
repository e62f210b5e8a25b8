import { z } from 'zod';
import { FORCE_UNITS, LENGTH_UNITS } from '../units';
import { analysisSchema } from './analyses';
import { dampingSchema } from './damping';
import { gravitySchema, loadCaseSchema } from './loads';
import { modelSchema } from './model';
import { outputSchema } from './outputs';
import { reportSchema } from './report';
import { signalSchema } from './signals';
import { designSpectrumSchema, suiteSchema } from './targets';

export const FORMAT_VERSION = 1;

export const unitsSchema = z.strictObject({ force: z.enum(FORCE_UNITS), length: z.enum(LENGTH_UNITS) });

/**
 * The shape of a project, which decides whether it opens and saves. Ranges and references are left to the engine's
 * checks, so that an unfinished model is always safe to save. There are no defaults here: a save adds nothing.
 */
export const projectSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal('duhamel'),
  version: z.literal(FORMAT_VERSION),
  title: z.string().optional(),
  description: z.string().optional(),
  units: unitsSchema,
  model: modelSchema,
  damping: dampingSchema.optional(),
  loadCases: z.array(loadCaseSchema).optional(),
  gravity: gravitySchema.optional(),
  signals: z.array(signalSchema).optional(),
  spectra: z.array(designSpectrumSchema).optional(),
  suites: z.array(suiteSchema).optional(),
  outputs: z.array(outputSchema).optional(),
  analyses: z.array(analysisSchema).optional(),
  report: reportSchema.optional(),
});

export type Project = z.infer<typeof projectSchema>;
