import { joined, notAcceleration, type RecordFormat, type StatedChannel, type Warn } from './format';
import { find, requiredCount, requiredNumber, textOf } from './header';
import { fromPairs, inUnit, warnOfMissingChannels } from './samples';
import { fixedFields, fortranWidth, sectionsOf, type Entry, type Section } from './section';

const V1 = /^\s*uncorrected accelerogram/i;
const V2 = /^\s*corrected accelerogram/i;
const V3 = /^\s*response and fourier amplitude spectra/i;
const V1_BLOCK = /^\s*(\d+)\s+accelerogram points/i;
const v2Block = (quantity: string): RegExp => new RegExp(String.raw`^\s*(\d+)\s*points of ${quantity}\w* data`, 'i');

interface Volume {
  /** The lines of text and of numbers above the values. */
  header: Entry[];
  series: Pick<StatedChannel, 'values' | 'unit' | 'dt' | 'peak'>;
}

function readBlock(section: Section, title: Entry, pattern: RegExp, width: number): Float64Array {
  return section.numbers({ ...requiredCount([title], pattern), width: fortranWidth(title.text) ?? width });
}

/** 13 lines of text and 14 of numbers. Digital records are evenly spaced; film gives pairs of time and value. */
function readV1(section: Section, warn: Warn): Volume {
  const header = section.take(27);
  const peak = textOf(header, /\bmax\s*=\s*([-\d.]+)\s*g\b/i);
  const title = section.takeIf(V1_BLOCK);
  if (title) {
    const dt = 1 / requiredNumber([title], /at\s*([\d.]+)\s*pts/i, 'the sampling rate');
    const series = inUnit(readBlock(section, title, V1_BLOCK, 9), find([title], /units of\s*(\S+)/i));
    return { header, series: { ...series, dt, peak: series.unit === 'g' ? peak : undefined } };
  }
  const { count, line } = requiredCount(header, /no\. of points\s*=\s*(\d+)/i);
  const { dt, values } = fromPairs(
    section.numbers({ count: 2 * count, line, width: 7 }),
    header[26].line + 1,
    10,
    warn,
  );
  return { header, series: { ...inUnit(values, find(header, /units of .* are sec and\s*(\S+)/i)), dt, peak } };
}

/** 25 lines of text and 20 of numbers, then acceleration, velocity and displacement, each under a line of its own. */
function readV2(section: Section): Volume {
  const pattern = v2Block('acc');
  const header = section.takeWhile((text) => !pattern.test(text));
  const title = section.expect(pattern, 'the accelerations');
  const values = readBlock(section, title, pattern, 10);
  const isPromised = find(header, /accel, veloc and displ data/i) !== undefined;
  for (const [quantity, name] of Object.entries({ vel: 'the velocities', dis: 'the displacements' })) {
    const next = isPromised ? section.expect(v2Block(quantity), name) : section.takeIf(v2Block(quantity));
    if (next) readBlock(section, next, v2Block(quantity), 10);
  }
  // The text rounds the step to a millisecond. The 61st real number has it in full.
  const rounded = requiredNumber([title], /spaced at\s*([\d.]+)/i, 'the time step');
  const full = fixedFields(header.at(-6)?.text ?? '', 10)[4];
  const series = inUnit(values, find([title], /(?:\bin\s|units:)\s*([^\s)]+)/i));
  const peak = series.unit === 'cm/s2' ? textOf(header, /peak acceleration\s*=\s*([-\d.]+)\s*cm/i) : undefined;
  return { header, series: { ...series, dt: Math.abs(full - rounded) <= 5e-4 ? full : rounded, peak } };
}

function describe(header: Entry[]): Pick<StatedChannel, 'name' | 'source'> {
  const at = header.findIndex(({ text }) => /^\s*station no/i.test(text));
  const leading = (offset: number): string | undefined =>
    at < 0 ? undefined : header[at + offset]?.text.trim().split(/\s{3,}|\(origin/i)[0];
  const channel = joined(textOf(header, /^\s*(chan\s*\d+:.*?)(?:\(|location|$)/i));
  const location = textOf(header, /^\s*chan.*location:(.*)/i);
  const date = /\d{4}/.test(leading(-3) ?? '') ? undefined : leading(-2);
  return {
    name: joined(channel, location) ?? 'acceleration',
    source: {
      event: joined(leading(-3), date),
      station: joined(textOf(header, /^\s*station no\.?\s*(\S+)/i), leading(1)),
      component: joined(channel?.replace(/^[^:]*:/, '')),
    },
  };
}

function read(lines: string[], warn: Warn): StatedChannel[] {
  const first = lines.findIndex((line) => line.trim());
  if (V3.test(lines[first])) throw notAcceleration(`line ${first + 1}`, 'a spectrum');
  const isCorrected = V2.test(lines[first]);
  const volumes = sectionsOf(lines, isCorrected ? V2 : V1).map((section) => {
    const volume = isCorrected ? readV2(section) : readV1(section, warn);
    if (!section.takeIf(/^\s*\/&/)) warn('A channel lacks its closing line. The file may be cut short after it.');
    section.finish(warn);
    return volume;
  });
  // The integers start with the channel's number, and the fourth is how many the recorder has.
  const [number, , , recorded] = fixedFields(volumes[0].header[isCorrected ? 25 : 13]?.text ?? '', 5);
  if (number === 1) warnOfMissingChannels(volumes.length, recorded, warn);
  return volumes.map(({ header, series }) => ({ ...describe(header), ...series }));
}

/** The California Strong Motion Instrumentation Program's Volumes 1 and 2, in upper or mixed case. */
export const csmip: RecordFormat = {
  name: 'csmip',
  recognises: (head) =>
    V3.test(head[0]) ||
    ((V1.test(head[0]) || V2.test(head[0])) && head.some((line) => /\bchan\s*\d+:|^\s*station no/i.test(line))),
  read,
};
