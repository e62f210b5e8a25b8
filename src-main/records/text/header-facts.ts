import { parseNumber } from '../numbers';
import type { Row } from './dialect';

/** A number that the header states, and where. */
export interface Fact {
  value: number;
  line: number;
}

const setting = (names: string, units: string): RegExp =>
  new RegExp(
    String.raw`(?<!\p{L})(?:${names})[\s_]?[([]?(?<before>${units})?[)\]]?[\s:=,;"]{1,40}(?:of |is )?` +
      String.raw`(?<value>\d*[.,]?\d+(?:e[-+]?\d+)?)(?![.,]?\d|\s?/)\s?(?<after>(?:${units})(?!\p{L}))?`,
    'iu',
  );

const STEP = setting(
  String.raw`dt|Δt|delta[ _]?t|time[ _]?(?:step|increment|interval)|sampl(?:e|ing)[ _]?(?:interval|period)`,
  String.raw`milli\p{L}*|ms(?:ec)?|[μu]s|sec(?:onds?)?|s`,
);
const RATE = setting(String.raw`fs|sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)`, 'k?hz|sps');
const COUNT = setting('npts|ndata|(?:number|no\\.?) of (?:data )?(?:points|samples|values|data)', 'pts');

function find(header: Row[], pattern: RegExp): (Fact & { unit: string }) | undefined {
  for (const { text, line } of header) {
    const groups = pattern.exec(text)?.groups;
    const value = parseNumber(groups?.value.replace(',', '.') ?? '');
    if (groups && value > 0) return { value, line, unit: groups.after ?? groups.before ?? '' };
  }
  return undefined;
}

/** The seconds in a unit of time that the text names, if it names one. */
export function secondsPerUnit(text: string): number | undefined {
  if (/(?<!\p{L})(?:ms(?:ecs?)?|millis\p{L}*)(?!\p{L})/iu.test(text)) return 1e-3;
  if (/(?<!\p{L})(?:[μu]s(?:ecs?)?|micros\p{L}*)(?!\p{L})/iu.test(text)) return 1e-6;
  if (/(?<!\p{L})min(?:utes?)?(?!\p{L})/iu.test(text)) return 60;
  return /(?<!\p{L})(?:s|secs?|seconds?)(?!\p{L})/iu.test(text) ? 1 : undefined;
}

/** In seconds, from "dt = 0.01" or "Sampling rate: 100 Hz". */
export function statedStep(header: Row[]): Fact | undefined {
  const step = find(header, STEP);
  const seconds = step && (secondsPerUnit(step.unit) ?? (step.value < 1 ? 1 : undefined));
  if (step && seconds) return { line: step.line, value: step.value * seconds };
  // Some write the step as the "sampling rate", so a rate without its unit must look like one.
  const rate = find(header, RATE);
  if (!rate || (!rate.unit && rate.value < 20)) return undefined;
  return { line: rate.line, value: (/^k/i.test(rate.unit) ? 1e-3 : 1) / rate.value };
}

export function statedCount(header: Row[]): Fact | undefined {
  const count = find(header, COUNT);
  return count && Number.isInteger(count.value) ? count : undefined;
}
