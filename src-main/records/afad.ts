import { esm } from './esm';
import { joined, type RecordFormat, type StatedChannel, type Warn } from './format';
import { find, required, requiredCount, requiredNumber, textOf } from './header';
import { columnsOf, inUnit, warnOfSurplus } from './samples';
import { sectionsOf, type Section } from './section';

const TITLE = /^\s*STRONG GROUND MOTION RECORDS OF T/i;
const key = (name: string): RegExp => new RegExp(String.raw`^\s*${name}[^:]*:(.*)`, 'i');

function readTable(section: Section, warn: Warn): StatedChannel[] {
  const header = section.takeHeader();
  const text = (name: string): string | undefined => textOf(header, key(name));
  const rows = requiredCount(header, key('NUMBER OF DATA'));
  const dt = requiredNumber(header, key('SAMPLING INTERVAL'), 'the time step');
  const headings = required(header, /^\s*((?:(?:[NSEWUD]-[NSEWUD]|[LTV])(?:\s+|$))+)$/i, "the columns' directions");
  const components = headings.text.split(/\s+/);
  const columns = columnsOf(section.rest({ ...rows, count: rows.count * components.length }), components.length);
  warnOfSurplus(rows, columns[0].length, warn);
  section.finish(warn);

  const unit = find(header, /PGA VALUES\s*\(([^)]*)\)/i);
  const event = joined(text('EARTHQUAKE DATE'), text('EARTHQUAKE MAGNITUDE'));
  const station = joined(text('STATION ID'), text('PLACE'));
  return components.map((component, index) => {
    const series = inUnit(columns[index], unit);
    const peak = textOf(header, new RegExp(String.raw`PGA VALUES.*\(${component}\)\s*([-\d.]+)`, 'i'));
    const isAsWritten = series.values === columns[index];
    return {
      name: component,
      ...series,
      dt,
      peak: isAsWritten ? peak : undefined,
      source: { event, station, component },
    };
  });
}

const isTable = (head: string[]): boolean => TITLE.test(head[0]);

/** Türkiye's archive: its older table of three components, and its dialect of the ESM format. */
export const afad: RecordFormat = {
  name: 'afad',
  legacyEncoding: 'windows-1254',
  recognises: (head) =>
    isTable(head) || (esm.recognises(head) && head.some((line) => /^DATA_CREATOR:\s*AFAD/.test(line))),
  read: (lines, warn, ...rest) =>
    isTable([lines.find((line) => line.trim()) ?? ''])
      ? sectionsOf(lines, TITLE).flatMap((section) => readTable(section, warn))
      : esm.read(lines, warn, ...rest),
};
