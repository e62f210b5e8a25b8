import { badInput } from '@shared/problems';
import { joined, notAcceleration, otherQuantity, type RecordFormat, type StatedChannel, type Warn } from './format';
import { textOf } from './header';
import { fromPairs } from './samples';
import { sectionsOf, type Section } from './section';

const START = /^\s*\d (?:(?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER AMPL|UNKNOWN)/;
const DATA = /^\s*-?\d*\.\d+E/i;
const TEXT_LINES = 11;
/** Places in the two numeric headers, counted from 0. */
const INTEGER = { inclination: 12, azimuth: 13, comments: 15, count: 16, problem: 17, precision: 46 };
const REAL = { rate: 1, highest: 29, lowest: 31 };
/** 1.7e38 stands for a real number that is not known. */
const isKnown = (value: number): boolean => Math.abs(value) < 1e30;

function readChannel(section: Section, warn: Warn): StatedChannel {
  const text = section.take(TEXT_LINES);
  const [kind] = text;
  const isUnnamed = /^\s*(?:\*|0 UNKNOWN)/.test(kind.text);
  const other = isUnnamed ? undefined : otherQuantity(kind.text);
  if (other) throw notAcceleration(`line ${kind.line}`, other);
  if (isUnnamed) warn(`Line ${kind.line} does not say what the file holds. It is taken as an acceleration.`);

  const integers = section.numbers({ count: 48, line: kind.line, width: 10 });
  const reals = section.numbers({ count: 50, line: kind.line, width: 15 });
  // Not every comment has its bar, and not every header counts them rightly.
  let promised = integers[INTEGER.comments];
  const comments = section.takeWhile((line) => (promised-- > 0 && !DATA.test(line)) || /^\s*\|/.test(line));
  const line = kind.line + TEXT_LINES + 2;
  const count = integers[INTEGER.count];
  if (!(count > 0)) throw badInput(`line ${line} gives no number of samples. Download the record again.`);
  if (integers[INTEGER.problem] === 1) warn('The USGS has flagged a problem with this record. Read its comments.');

  const [width, perLine] = integers[INTEGER.precision] === 8 ? [14, 5] : [10, 8];
  const rate = reals[REAL.rate];
  const firstLine = kind.line + TEXT_LINES + 16 + comments.length;
  // Without a rate, the values are pairs of time and acceleration.
  const series =
    isKnown(rate) && rate > 0
      ? { dt: 1 / rate, values: section.numbers({ count, line, width }) }
      : fromPairs(section.rest({ count, line, width }), firstLine, perLine, warn);
  section.finish(warn);

  const peaks = [reals[REAL.highest], reals[REAL.lowest]].map(Math.abs);
  const azimuth = integers[INTEGER.azimuth] >= 0 ? String(integers[INTEGER.azimuth]) : undefined;
  const component = textOf(text, /component\s*=(.*)/i) ?? (integers[INTEGER.inclination] === 0 ? 'up' : azimuth);
  return {
    name: component ?? 'acceleration',
    ...series,
    unit: isUnnamed && !textOf(text, /(pk acc)/i) ? undefined : 'cm/s2',
    peak: peaks.every(isKnown) ? Math.max(...peaks).toFixed(2) : undefined,
    source: {
      event: joined(text[3].text.replace(/^\*/, '')),
      station: textOf(text, /^\s*station\s*=(.*?)(?:component\s*=|$)/i),
      component,
    },
  };
}

/** The USGS's SMC format: 11 lines of text, 48 integers, 50 reals, comments, then one series in cm/s². */
export const smc: RecordFormat = {
  name: 'smc',
  recognises: (head) =>
    START.test(head[0]) || (/^\s*\*\s*$/.test(head[0]) && /-32768/.test(head.slice(TEXT_LINES, TEXT_LINES + 6).join())),
  read: (lines, warn) => sectionsOf(lines, START).map((section) => readChannel(section, warn)),
};
