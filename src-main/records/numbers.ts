export type DecimalMark = '.' | ',';

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][-+]?\d+)?$/i;
/** Points and commas group thousands only before a decimal mark: "1,234" alone could be either. */
const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:['’ ]\d{3})+(?:\.\d+)?)$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:['’ ]\d{3})+(?:,\d+)?)$/,
};
const RUN_TOGETHER = /^[-+]?\d*\.\d+(?:[ed][-+]?\d+)?(?:-\d*\.\d+(?:[ed][-+]?\d+)?)+$/i;

/** The value of a cell that holds one finite number and nothing else; otherwise NaN. Fortran's D exponent is read. */
export function parseNumber(cell: string, mark: DecimalMark = '.'): number {
  // Nearly every cell of a record is of this kind.
  const plain = mark === '.' && PLAIN.test(cell) ? Number(cell) : NaN;
  if (Number.isFinite(plain)) return plain;
  let text = cell;
  if (GROUPED[mark].test(cell)) text = cell.replace(mark === '.' ? /[,'’ ]/g : /[.'’ ]/g, '');
  if (mark === ',') text = text.includes('.') ? '' : text.replace(',', '.');
  if (!PLAIN.test(text)) return NaN;
  const value = Number(text.replace(/d/i, 'e'));
  return Number.isFinite(value) ? value : NaN;
}

/** Splits at spaces, and where a minus sign has filled the gap between two fixed-width numbers. */
export function splitFields(line: string): string[] {
  const fields = line.match(/\S+/g) ?? [];
  if (!/\d-/.test(line)) return fields;
  return fields.flatMap((field) => (RUN_TOGETHER.test(field) ? field.split(/(?<=\d)(?=-)/) : field));
}
