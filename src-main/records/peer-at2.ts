import { badInput } from '@shared/problems';
import { quoted, type RecordFormat, type StatedChannel } from './format';
import { parseNumber, splitFields } from './numbers';
import { statedUnit } from './stated-units';

/** "NPTS= 4000, DT= .0100 SEC", and NGA-West1's "4000 0.0100 NPTS, DT". */
const SIZE_LINES = [
  /^\W{0,20}NPTS\s*=\s*(\d+)[\s,;]+DT\s*=\s*(\d*[.,]?\d+(?:E[-+]?\d+)?)(?![.\d]|\s*m)/i,
  /^\s*(\d+)[\s,]+([\d.]+(?:E[-+]?\d+)?)\s+NPTS[\s,]+DT/i,
];
const QUANTITY_LINE = /\b(ACCELERATION|VELOCITY|DISPLACEMENT)\s+TIME\s+(?:HISTORY|SERIES)/i;
const DATE = /\b\d{1,4}\/\d{1,2}\/\d{1,4}\b/;

const sizeIn = (line: string): RegExpExecArray | undefined =>
  SIZE_LINES.map((pattern) => pattern.exec(line)).find((match) => match !== null);

/** "Event, date, station, component". Older files put no comma before the date, and the station's owner last. */
function describe(line = ''): StatedChannel['source'] {
  const parts = line.split(',').map((part) => part.trim());
  const dated = parts.findIndex((part) => DATE.test(part));
  if (dated < 0 || parts.length < dated + 3) return line.trim() ? { event: line.trim() } : {};
  return {
    event: parts.slice(0, dated + 1).join(', '),
    station: parts.slice(dated + 1, -1).join(', '),
    component: parts[parts.length - 1].split('(')[0].trim(),
  };
}

function readValues(lines: string[], first: number): number[] {
  const values: number[] = [];
  for (let index = first; index < lines.length; index++) {
    for (const field of splitFields(lines[index])) {
      const value = parseNumber(field, field.includes(',') ? ',' : '.');
      if (Number.isNaN(value)) {
        throw badInput(`line ${index + 1} holds ${quoted(field)}, which is not a number. Download the record again.`);
      }
      values.push(value);
    }
  }
  return values;
}

/** A cut through the last number leaves the count right, and a value that has lost its exponent. */
function endsInsideNumber(lines: string[]): boolean {
  if (!/[\d.]$/.test(lines[lines.length - 1])) return false;
  const [before, last] = lines.slice(-3).flatMap(splitFields).slice(-2);
  const exponent = /[ED][-+]\d\d+$/i;
  return exponent.test(before) && !exponent.test(last) && parseNumber(last) !== 0;
}

function read(lines: string[], warn: (message: string) => void): StatedChannel[] {
  const sizeAt = lines.findIndex(sizeIn);
  const quantityAt = lines.findIndex((line) => QUANTITY_LINE.test(line));
  const quantity = QUANTITY_LINE.exec(lines[quantityAt])![1].toLowerCase();
  if (quantity !== 'acceleration') {
    throw badInput(
      `line ${quantityAt + 1} says that it holds ${quantity}, not acceleration. Use the record's AT2 file.`,
    );
  }
  const [, count, step] = sizeIn(lines[sizeAt])!;
  const [npts, dt] = [Number(count), parseNumber(step.replace(',', '.'))];
  if (!(dt > 0)) throw badInput(`line ${sizeAt + 1} gives DT as ${step}, but it must be greater than zero.`);

  const values = readValues(lines, sizeAt + 1);
  const sizes = `line ${sizeAt + 1} promises ${npts} values, but there are ${values.length}`;
  if (values.length < npts) throw badInput(`${sizes}: the file is cut short. Download it again.`);
  if (values.slice(npts).some((value) => value !== 0)) throw badInput(`${sizes}. Correct NPTS, or download it again.`);
  if (values.length > npts) warn(`The zeros after the ${npts} values that line ${sizeAt + 1} promises are left out.`);
  if (endsInsideNumber(lines)) {
    throw badInput(`line ${lines.length} ends inside a number: the file is cut short. Download it again.`);
  }

  const source = describe(lines.slice(0, quantityAt).findLast((line) => line.trim() !== ''));
  const unit = statedUnit([lines[quantityAt]]);
  return [
    { name: source?.component || 'acceleration', values: Float64Array.from(values.slice(0, npts)), dt, unit, source },
  ];
}

/** The PEER ground motion database's format, from the first database to NGA-West2. */
export const peerAt2: RecordFormat = {
  name: 'peer-at2',
  recognises(head) {
    const sizeAt = head.findIndex(sizeIn);
    return sizeAt > 0 && head.slice(0, sizeAt).some((line) => QUANTITY_LINE.test(line));
  },
  read,
};
