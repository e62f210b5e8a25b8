import { z } from 'zod';
import { ACCELERATION_UNITS } from '../units';

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
] as const;

/** `space` stands for any run of spaces and tabs. In order of preference, where a file fits several. */
export const SEPARATORS = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: ' ' } as const;
export const DECIMAL_MARKS = { point: '.', comma: ',' } as const;

export const namesOf = <Table extends object>(table: Table): (keyof Table)[] => Object.keys(table) as (keyof Table)[];

/** How to read a record's file. What is left out is detected. */
export const recordOptionsSchema = z.strictObject({
  unit: z.enum(ACCELERATION_UNITS).optional().describe('For a file that states no unit.'),
  dt: z.number().optional().describe('For a file that states no time step.'),
  override: z.boolean().optional().describe('Lets unit and dt replace those that the file states.'),
  sheet: z.string().optional().describe('The sheet of a workbook, by name.'),
  encoding: z.enum(ENCODINGS).optional(),
  separator: z.enum(namesOf(SEPARATORS)).optional(),
  decimal: z.enum(namesOf(DECIMAL_MARKS)).optional(),
  skipRows: z.int().min(0).optional().describe('How many lines at the top hold no samples.'),
  timeColumn: z.int().min(0).optional().describe('Counted from 1; 0 for none.'),
  column: z.int().min(1).optional().describe('The one column of accelerations to read, counted from 1.'),
  wrapped: z.boolean().optional().describe('Whether one series runs along the lines.'),
});

export type RecordOptions = z.infer<typeof recordOptionsSchema>;
export type Encoding = (typeof ENCODINGS)[number];
