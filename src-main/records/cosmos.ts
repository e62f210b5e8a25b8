import { scaled } from '@main/engine/signals/series';
import { formatNumber } from '@shared/format';
import { badInput } from '@shared/problems';
import { joined, notAcceleration, otherQuantity, type RecordFormat, type StatedChannel, type Warn } from './format';
import { find, requiredCount, requiredNumber, textOf } from './header';
import { fromPairs, inUnit, warnOfMissingChannels, withoutMean } from './samples';
import { fortranWidth, sectionsOf, type Entry, type Section } from './section';

const START = /\(\s*Format v[\d.]+ with\s*(\d+) text lines/i;
const COUNT = /^\s*(\d+)/;
/** Places in the numeric headers, counted from 0. */
const INTEGER = { unit: 2 };
const REAL = { microvoltsPerCount: 21, rawStep: 33, voltsPerG: 41, gain: 46, stepInMs: 61, peak: 63 };
const UNIT_CODES: Record<number, string> = { 2: 'g', 3: 'g', 4: 'cm/s2', 7: 'in/s2', 10: 'gal', 11: 'mg', 12: 'ug' };
const TIMES_AND_G = 3;
const COUNTS = 50;

function readHeader(section: Section, kind: string, width: number): Float64Array {
  const title = section.expect(new RegExp(String.raw`^\s*\d+\s+${kind}.header`, 'i'), `the ${kind} header`);
  return section.numbers({ ...requiredCount([title], COUNT), width: fortranWidth(title.text) ?? width });
}

/** The raw record's step serves where the series' own is not given. Either must fit the length that the title gives. */
function stepOf(reals: Float64Array, title: Entry, count: number, warn: Warn): number | undefined {
  const steps = [reals[REAL.stepInMs] / 1000, reals[REAL.rawStep]].filter((step) => step > 0);
  const seconds = Number(textOf([title], /approx\.?\s*([\d.]+)\s*sec/i));
  const fitting = steps.find((step) => !(Math.abs(step * count - seconds) > 1 + 0.05 * seconds));
  if (fitting || !(reals[REAL.stepInMs] > 0)) return fitting;
  warn(`The step of ${formatNumber(steps[0])} s does not fit the ${seconds} s of line ${title.line}. Check it.`);
  return steps[0];
}

function fromCounts(counts: Float64Array, reals: Float64Array, title: Entry, warn: Warn): Float64Array {
  const [microvolts, voltsPerG, gain] = [REAL.microvoltsPerCount, REAL.voltsPerG, REAL.gain].map((at) => reals[at]);
  if (!(microvolts > 0 && voltsPerG > 0)) {
    throw badInput(
      `line ${title.line} gives counts, but the header lacks their scale. Use the record's V1 or V2 file.`,
    );
  }
  warn("The file holds raw counts. They are scaled by the header's sensitivity, and their mean is removed.");
  return scaled(withoutMean(counts), (1e-6 * microvolts) / (voltsPerG * (gain > 0 ? gain : 1)));
}

function describe(text: Entry[], comments: Entry[]): Pick<StatedChannel, 'name' | 'source'> {
  const direction = textOf(text, /^\s*Sta Cha[^:]*:(?:\s*\d+:)?([^(]*)/i)?.replace(/^Othe?r$/i, '');
  const component = joined(direction || textOf(comments, /<SCNL>[^.]*\.(\w+)/));
  const station = /Code:\s*(\S+)\s+\S+(.*)/i.exec(text[4]?.text ?? '');
  return {
    name: joined(component, textOf(text, /^\s*Sta Cha.*Location:(.*)/i)) ?? 'acceleration',
    source: { event: joined(text[1]?.text), station: joined(station?.[1], station?.[2]), component },
  };
}

/** A series of another quantity is read only to be sure that it is whole. */
function readSeries(section: Section, warn: Warn): StatedChannel | undefined {
  const text = section.take(Math.ceil(requiredNumber([section.entry(0)], START, 'the number of lines of text')));
  const integers = readHeader(section, 'integer', 8);
  const reals = readHeader(section, 'real', 13);
  const note = section.expect(/^\s*\d+\s+comment/i, 'the number of comments');
  const comments = section.take(Number(textOf([note], COUNT)));
  const title = section.expect(/^\s*\d+.*\b(?:pts|points)\b/i, 'the number of samples');
  const { count, line } = requiredCount([title], COUNT);
  const code = Number(textOf([title], /\(\s*(\d+)\s*\)/) ?? integers[INTEGER.unit]);
  const isPaired = code === TIMES_AND_G;
  const numbers = section.numbers({ count: isPaired ? 2 * count : count, line, width: fortranWidth(title.text) });
  if (!section.takeIf(/^\s*end.of.data/i))
    warn('A channel lacks its closing line. The file may be cut short after it.');
  section.finish(warn);
  if (otherQuantity(kindOf(section))) return undefined;

  const { dt, values } = isPaired
    ? fromPairs(numbers, line + 1, Number(textOf([title], /Format\s*=\s*\((\d+)/i)) || 1, warn)
    : { dt: stepOf(reals, title, count, warn), values: numbers };
  const described = { ...describe(text, comments), dt };
  if (code === COUNTS) return { ...described, values: fromCounts(values, reals, title, warn), unit: 'g' };
  const series = inUnit(
    values,
    UNIT_CODES[code] ? { text: UNIT_CODES[code], line } : find([title], /units\s*=([^(,]*)/i),
  );
  const peak = reals[REAL.peak];
  return { ...described, ...series, peak: series.values === values && peak !== -999 ? peak?.toFixed(3) : undefined };
}

const kindOf = (section: Section): string => section.entry(0).text.split('(')[0];

function read(lines: string[], warn: Warn): StatedChannel[] {
  const sections = sectionsOf(lines, START);
  const others = sections.map((section) => otherQuantity(kindOf(section)));
  if (others.every(Boolean)) throw notAcceleration(`line ${sections[0].entry(0).line}`, others[0]);
  const series = sections.filter((_, index) => others[index] !== 'a spectrum');
  const channels = series.flatMap((section) => readSeries(section, warn) ?? []);
  const recorder = [6, 8].map((offset) => series[0].entry(offset));
  if (textOf(recorder, /Rcrdr Chan\s*(\d+)/i) === '1') {
    warnOfMissingChannels(channels.length, Number(textOf(recorder, /(\d+)\s*Chns of/i)), warn);
  }
  return channels;
}

/** COSMOS 1.20, Volumes 0 to 2. Each part of a series says how long it is and how it is laid out. */
export const cosmos: RecordFormat = { name: 'cosmos', recognises: ([first]) => START.test(first), read };
