import { parseNumber } from '@main/records/numbers';
import { badInput, type ProblemError } from '@shared/problems';

export function badFlag(flag: string, given: string, expectation: string): ProblemError {
  return badInput(`--${flag} is "${given}", but it must be ${expectation}.`, [flag]);
}

/** Takes "5%" for 0.05. */
export function parseRatio(item: string): number {
  return item.endsWith('%') ? parseNumber(item.slice(0, -1)) / 100 : parseNumber(item);
}

export function numbersOf(
  flag: string,
  list: string,
  example: string,
  parse: (item: string) => number = parseNumber,
): number[] {
  return list.split(',').map((item) => {
    const value = parse(item.trim());
    if (!Number.isNaN(value)) return value;
    throw badInput(`--${flag} holds "${item}", which is not a number. Write a list such as ${example}.`, [flag]);
  });
}

export function numberOf(flag: string, given: string, parse: (item: string) => number = parseNumber): number {
  const value = parse(given.trim());
  if (Number.isNaN(value)) throw badFlag(flag, given, 'a number');
  return value;
}

export function optionalNumberOf(
  flag: string,
  given: string | undefined,
  parse?: (item: string) => number,
): number | undefined {
  return given === undefined ? undefined : numberOf(flag, given, parse);
}

export function rangeOf(flag: string, given: string): [number, number] {
  const [from, to, more] = numbersOf(flag, given, '0.2,2');
  if (to === undefined || more !== undefined) throw badFlag(flag, given, 'two periods, such as 0.2,2');
  return [from, to];
}

const DEFAULT_PERIODS = '0,0.01,0.02,0.03,0.05,0.075,0.1,0.15,0.2,0.25,0.3,0.4,0.5,0.75,1,1.5,2,3,4,5,7.5,10';

export function periodsOf(given = DEFAULT_PERIODS): number[] {
  return numbersOf('periods', given, '0.1,0.5,1');
}

/** Reads "hht:alpha=-0.1", where what looks like a number is one. */
export function namedSettings(argument: string): [name: string, settings: Record<string, string | number>] {
  const [name, settings = ''] = argument.split(':');
  const fields = settings
    .split(',')
    .filter(Boolean)
    .map((setting) => {
      const [key, text = ''] = setting.split('=').map((part) => part.trim());
      return [key, Number.isNaN(parseRatio(text)) ? text : parseRatio(text)];
    });
  return [name.toLowerCase(), Object.fromEntries(fields)];
}
