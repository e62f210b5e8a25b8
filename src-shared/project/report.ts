import { z } from 'zod';
import type { Analysis } from './analyses';

export const REPORT_SECTIONS = {
  summary: 'Summary',
  model: 'Model',
  motions: 'Ground motions and loads',
  analyses: 'Analyses',
} as const;

export type ReportSection = keyof typeof REPORT_SECTIONS;

const text = z.string().optional();

export const reportSchema = z
  .strictObject({
    reference: text.describe('A job or document number.'),
    author: text,
    checker: text,
    date: text.describe('The default is the day on which the report is made.'),
    paper: z.enum(['A4', 'Letter']).optional(),
    omit: z
      .array(z.literal(Object.keys(REPORT_SECTIONS) as ReportSection[]))
      .optional()
      .describe('Sections to leave out.'),
    omitAnalyses: z.array(z.string()).optional().describe('The ids of analyses to leave out.'),
  })
  .describe('The title block of the report, and what it holds.');

export type ReportSettings = z.infer<typeof reportSchema>;

export function reportedAnalyses({
  analyses = [],
  report,
}: {
  analyses?: Analysis[];
  report?: ReportSettings;
}): Analysis[] {
  return analyses.filter(({ id }) => !report?.omitAnalyses?.includes(id));
}
