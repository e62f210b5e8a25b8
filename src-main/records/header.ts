import { badInput } from '@shared/problems';
import { quoted } from './format';
import { parseNumber } from './numbers';
import type { Entry } from './section';

/** The first line that matches, with the pattern's first group as its text. */
export function find(header: Entry[], pattern: RegExp): Entry | undefined {
  for (const { text, line } of header) {
    const match = pattern.exec(text);
    if (match) return { text: (match[1] ?? '').trim(), line };
  }
  return undefined;
}

export const textOf = (header: Entry[], pattern: RegExp): string | undefined =>
  find(header, pattern)?.text || undefined;

export function required(header: Entry[], pattern: RegExp, what: string): Entry {
  const entry = find(header, pattern);
  if (entry) return entry;
  throw badInput(`its header does not give ${what}: the file is damaged or cut short. Download it again.`);
}

export function positive({ text, line }: Entry, what: string): number {
  const value = parseNumber(text);
  if (value > 0) return value;
  throw badInput(
    `line ${line} gives ${what} as ${quoted(text)}, but it must be above zero. Download the record again.`,
  );
}

export function requiredNumber(header: Entry[], pattern: RegExp, what: string): number {
  return positive(required(header, pattern, what), what);
}

/** The number of samples, as a block of values needs it. */
export function requiredCount(header: Entry[], pattern: RegExp): { count: number; line: number } {
  const what = 'the number of samples';
  const entry = required(header, pattern, what);
  return { count: Math.ceil(positive(entry, what)), line: entry.line };
}
