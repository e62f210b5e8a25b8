import { joined, notAcceleration, otherQuantity, type RecordFormat, type StatedChannel, type Warn } from './format';
import { find, positive, requiredCount, textOf } from './header';
import { columnsOf, inUnit, warnOfSurplus } from './samples';
import { sectionsOf, type Section } from './section';
import { statedUnit } from './stated-units';

const key = (name: string): RegExp => new RegExp(String.raw`^\s*${name}\s*:(.*)`, 'i');
const SIGNS = ['EVENT_DATE_YYYYMMDD', 'EVENT_LATITUDE_DEGREE', 'SAMPLING_INTERVAL_S'].map(key);

function readChannel(section: Section, warn: Warn): StatedChannel {
  const header = section.takeHeader();
  const text = (name: string): string | undefined => textOf(header, key(name));
  const kind = find(header, key('DATA_TYPE'));
  const other = kind?.text && otherQuantity(kind.text);
  if (other) throw notAcceleration(`line ${kind.line}`, other);

  const block = requiredCount(header, key('NDATA'));
  const step = find(header, key('SAMPLING_INTERVAL_S'));
  const dt = step?.text ? positive(step, 'the time step') : undefined;
  let numbers = section.rest(block);
  const isTime = (value: number, i: number): boolean =>
    i % 2 === 1 || Math.abs(value - numbers[0] - (i / 2) * dt!) < dt!;
  if (numbers.length === 2 * block.count && numbers.every(isTime)) numbers = columnsOf(numbers, 2)[1];
  warnOfSurplus(block, numbers.length, warn);
  section.finish(warn);

  const { values, unit } = inUnit(numbers, find(header, key('UNITS')));
  const peakUnit = statedUnit([textOf(header, /^PGA_([^:]*):/i) ?? '']);
  const component = text('STREAM') ?? text('COMPONENT');
  const date = text('EVENT_DATE_YYYYMMDD')?.replace(/^(\d{4})\/?(\d\d)\/?(\d\d)$/, '$1-$2-$3');
  const code = [text('NETWORK'), text('STATION_CODE')].filter(Boolean).join('.');
  return {
    name: component ?? 'acceleration',
    values,
    unit,
    dt,
    peak: peakUnit === unit ? text('PGA_[^:]*') : undefined,
    source: {
      event: joined(text('EVENT_NAME')?.replace(/^NONAME$/, '') || text('EVENT_ID'), date),
      station: joined(code, text('STATION_NAME')),
      component,
    },
  };
}

/** ESM and ITACA: lines of "KEY: value", as many as the revision has (ITACA 1, DYNA 1.0, DYNA 1.2), then the values. */
export const esm: RecordFormat = {
  name: 'esm',
  recognises: (head) =>
    key('EVENT_NAME').test(head[0]) || SIGNS.filter((sign) => head.some((line) => sign.test(line))).length > 1,
  read: (lines, warn) => sectionsOf(lines, key('EVENT_NAME')).map((section) => readChannel(section, warn)),
};
