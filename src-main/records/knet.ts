import { scaled } from '@main/engine/signals/series';
import { joined, type RecordFormat, type StatedChannel, type Warn } from './format';
import { positive, required, requiredNumber, textOf } from './header';
import { inUnit, warnOfSurplus, withoutMean } from './samples';
import { sectionsOf, type Section } from './section';

const START = /^\s*Origin Time\s+(\d.*)/i;
const SCALE = /^\s*Scale Factor\s+([\d.e+-]+)\s*\(\w[^)]*\)\s*\//i;
/** KiK-net numbers its six sensors. */
const DIRECTIONS = ['borehole', 'surface'].flatMap((level) => ['N-S', 'E-W', 'U-D'].map((axis) => `${axis} ${level}`));

function readChannel(section: Section, warn: Warn): StatedChannel {
  const header = section.takeHeader();
  const rate = requiredNumber(header, /^\s*Sampling Freq\S*\s+([\d.]*)/i, 'the sampling rate');
  const duration = required(header, /^\s*Duration Time\S*\s+(\S*)/i, 'the duration');
  const scale =
    requiredNumber(header, SCALE, 'the scale factor') /
    requiredNumber(header, /^\s*Scale Factor.*\)\s*\/(.*)/i, "the scale factor's divisor");
  const block = { count: Math.round(positive(duration, 'the duration') * rate), line: duration.line, width: 9 };
  const counts = section.rest(block);
  warnOfSurplus(block, counts.length, warn);
  section.finish(warn);

  const direction = textOf(header, /^\s*Dir\.(.*)/i);
  const component = DIRECTIONS[Number(direction) - 1] ?? direction;
  const magnitude = textOf(header, /^\s*Mag\.(.*)/i);
  return {
    name: component ?? 'acceleration',
    ...inUnit(scaled(withoutMean(counts), scale), required(header, /^\s*Scale Factor[^(]*\(([^)]*)/i, 'the unit')),
    dt: 1 / rate,
    peak: textOf(header, /^\s*Max\. Acc\. \(gal\)(.*)/i),
    source: {
      event: joined(textOf(header, START), magnitude && `M ${magnitude}`),
      station: textOf(header, /^\s*Station Code(.*)/i),
      component,
    },
  };
}

/** K-NET and KiK-net: 17 lines of header, then counts. The mean is removed, as it is for the header's peak. */
export const knet: RecordFormat = {
  name: 'knet',
  recognises: (head) => (START.test(head[0]) && /^\s*Lat\./i.test(head[1])) || head.some((line) => SCALE.test(line)),
  read: (lines, warn) => sectionsOf(lines, START).map((section) => readChannel(section, warn)),
};
