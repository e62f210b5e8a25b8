import { badInput } from '@shared/problems';
import { joined, type RecordFormat, type StatedChannel, type Warn } from './format';
import { find, positive, required, requiredNumber, textOf } from './header';
import { parseNumber } from './numbers';
import { columnsOf, inUnit } from './samples';
import { fortranWidth, sectionsOf, type Section } from './section';

const START = /^\s*#\s*Earthquake Information/i;
const key = (name: string, value = '.*'): RegExp => new RegExp(String.raw`^\s*#\s*${name}[^:]*:\s*(${value})`, 'i');

/** The larger in size of "max~ min". */
function peakIn(range = ''): string | undefined {
  const size = (text: string): number => Math.abs(parseNumber(text));
  const [first, second] = range.split('~').map((text) => text.trim());
  return size(second ?? '') > size(first) ? second : first || undefined;
}

function readTable(section: Section, warn: Warn): StatedChannel[] {
  const header = section.takeWhile((text) => /^\s*(?:#|$)/.test(text));
  const text = (name: string): string | undefined => textOf(header, key(name));
  const rate = requiredNumber(header, key('SampleRate'), 'the sampling rate');
  const duration = required(header, key('RecordLength'), 'the duration');
  const names = required(header, key('DataSequence'), 'the order of the columns').text.match(/[a-z]\w*/gi) ?? [];
  if (!names.some((name) => !/^time$/i.test(name))) throw badInput('its header names no columns. Download it again.');

  const count = Math.round(positive(duration, 'the duration') * rate) * names.length;
  const width = fortranWidth(`(${textOf(header, /^\s*#\s*Data\s*:(.*)/i)})`);
  const columns = columnsOf(section.rest({ count, line: duration.line, width }), names.length);
  section.finish(warn);

  const times = columns[names.findIndex((name) => /^time$/i.test(name))];
  const stray = times?.findIndex((time, row) => Math.abs((time - times[0]) * rate - row) > 0.6) ?? -1;
  if (stray >= 0) {
    const place = `line ${header.at(-1)!.line + 1 + stray} has the time ${times[stray]}`;
    throw badInput(`${place}, which does not fit ${rate} samples a second. Download the record again.`);
  }
  const unit = find(header, key('AmplitudeUnit', String.raw`[^\s.]*`));
  const event = joined(text('Origin ?Time'), text('Magnitude') && `M ${text('Magnitude')}`);
  const station = joined(text('StationCode'), text('StationName'));
  return names.flatMap((component, index) => {
    if (columns[index] === times) return [];
    const peak = peakIn(text(String.raw`AmplitudeMAX\.\s*${component}`));
    return {
      name: component,
      ...inUnit(columns[index], unit),
      dt: 1 / rate,
      peak,
      source: { event, station, component },
    };
  });
}

/** Taiwan's Central Weather Bureau, now Administration: a header of "#Key: value", then time and three components. */
export const cwb: RecordFormat = {
  name: 'cwb',
  legacyEncoding: 'big5',
  recognises: (head) =>
    START.test(head[0]) || ['StationCode', 'SampleRate'].every((name) => head.some((line) => key(name).test(line))),
  read: (lines, warn) => sectionsOf(lines, START).flatMap((section) => readTable(section, warn)),
};
