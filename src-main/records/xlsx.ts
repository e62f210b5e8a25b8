import { decodeText } from '@main/projects/encoding';
import type { Detected } from '@shared/motions';
import { ProblemError, badInput } from '@shared/problems';
import sax from 'sax';
import { quoted, type Warn } from './format';
import { checkSize, MOST_ARCHIVE_BYTES } from './limits';
import type { Packed } from './zip';

const WORKBOOK = 'xl/workbook.xml';
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;

interface Visitor {
  open?(tag: string, attributes: Record<string, string>): void;
  /** With the text since the last tag opened. */
  close?(tag: string, text: string): void;
}

const damaged = (): ProblemError => badInput('the workbook is damaged. Open it in a spreadsheet, and save it again.');
const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

function visit(file: Packed | undefined, { open, close }: Visitor): void {
  if (!file) throw damaged();
  const parser = sax.parser(true);
  let text = '';
  parser.onerror = () => {
    throw damaged();
  };
  parser.ontext = parser.oncdata = (more) => void (text += more);
  parser.onopentag = ({ name, attributes }) => {
    text = '';
    open?.(withoutPrefix(name), attributes as Record<string, string>);
  };
  parser.onclosetag = (name) => close?.(withoutPrefix(name), text);
  parser.write(decodeText(file.unpack())).close();
}

function sharedStrings(file: Packed | undefined): string[] {
  const strings: string[] = [];
  if (!file) return strings;
  visit(file, {
    open: (tag) => tag === 'si' && strings.push(''),
    close: (tag, text) => tag === 't' && (strings[strings.length - 1] += text),
  });
  return strings;
}

/** Counted from 0, of a reference such as "AB12". */
function columnOf(reference: string): number {
  const letters = [...reference.replace(/\d+$/, '')];
  return letters.reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A line for each row, with tabs between the cells, so that a message's line is the sheet's row. */
function linesOf(file: Packed | undefined, strings: string[]): string[] {
  const lines: string[] = [];
  let cells: string[] = [];
  let [row, column, type, size] = [0, -1, '', 0];
  visit(file, {
    open(tag, { r, t }) {
      if (tag === 'row') [row, column, cells] = [r ? Number(r) : row + 1, -1, []];
      if (tag === 'c') [column, type] = [r ? columnOf(r) : column + 1, t];
      if (!(row <= MOST_ROWS && column < MOST_COLUMNS)) throw damaged();
    },
    close(tag, text) {
      // A formula that was never worked out has no value, and must not pass for an empty cell.
      if (tag === 'f') cells[column] = '#N/A';
      if (tag === 'v' && (text || type === 'str')) {
        cells[column] = type === 's' ? (strings[Number(text)] ?? '#REF!') : type === 'b' ? 'boolean' : text;
      }
      if (tag === 't') cells[column] = (cells[column] ?? '') + text;
      if (tag !== 'row') return;
      checkSize((size += cells.reduce((sum, cell) => sum + cell.length, cells.length)));
      lines[row - 1] = cells.map((cell) => cell.replace(/\s+/g, ' ')).join('\t');
    },
  });
  return Array.from(lines, (line) => line ?? '');
}

function sheetsOf(files: Packed[]): { name: string; file?: Packed }[] {
  const named = (path: string): Packed | undefined => files.find((file) => file.path === path);
  const targets = new Map<string, string>();
  visit(named('xl/_rels/workbook.xml.rels'), {
    open: (tag, { Id, Target = '' }) =>
      tag === 'Relationship' && targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const sheets = new Map<Packed | undefined, string>();
  visit(named(WORKBOOK), {
    open(tag, attributes) {
      const id = Object.keys(attributes).find((name) => name.endsWith(':id'));
      if (tag === 'sheet' && id) sheets.set(named(targets.get(attributes[id]) ?? ''), attributes.name ?? '');
    },
  });
  if (sheets.size === 0) throw damaged();
  return [...sheets].map(([file, name]) => ({ name, file }));
}

/** The text of the sheet with this name or, without one, of the sheet with the most rows of numbers. */
export function sheetText(files: Packed[], wanted: string | undefined, warn: Warn, detected: Detected): string {
  checkSize(
    files.reduce((sum, { size }) => sum + size, 0),
    MOST_ARCHIVE_BYTES,
  );
  const sheets = sheetsOf(files);
  detected.sheets = sheets.map(({ name }) => name);
  const candidates = sheets.filter(({ name }) => wanted === undefined || name === wanted);
  if (candidates.length === 0) {
    const choices = detected.sheets.map(quoted).join(', ');
    throw badInput(`it has no sheet ${quoted(wanted!)}. Choose from ${choices}.`, ['sheet']);
  }
  const strings = sharedStrings(files.find(({ path }) => /^xl\/sharedStrings\.xml$/i.test(path)));
  const read = candidates.map(({ name, file }) => {
    const lines = linesOf(file, strings);
    return { name, lines, rows: lines.filter((line) => /(?:^|\t) ?[-+]?\.?\d/.test(line)).length };
  });
  const chosen = read.reduce((best, next) => (next.rows > best.rows ? next : best));
  detected.sheet = chosen.name;
  const others = read.filter((sheet) => sheet !== chosen && sheet.rows > 1).map(({ name }) => quoted(name));
  if (others.length > 0)
    warn(`The sheet ${quoted(chosen.name)} is read. There are numbers in ${others.join(', ')} too.`);
  return `${chosen.lines.join('\n')}\n`;
}
