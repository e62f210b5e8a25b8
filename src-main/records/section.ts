import { badInput } from '@shared/problems';
import { cutShort, quoted, type Warn } from './format';
import { parseNumber, splitFields } from './numbers';

/** Text that a header gives, and its line, counted from 1. */
export interface Entry {
  text: string;
  line: number;
}

/** A run of numbers, as a header announces it. */
export interface Block {
  count: number;
  /** The line that gives the count. */
  line: number;
  /** The columns that each number takes, where the format fixes them. Such numbers may touch. */
  width?: number;
}

/** Patterns are tried on no more of a line than this, which keeps them quick on any file. */
const HEADER_COLUMNS = 300;
const COMPARED_LINES = 4;

/** Fixed-width fields, with NaN for those that hold no number. */
export function fixedFields(line: string, width: number): number[] {
  const length = Math.ceil(line.trimEnd().length / width);
  return Array.from({ length }, (_, i) => parseNumber(line.slice(i * width, (i + 1) * width).trim()));
}

/** The width in a Fortran format such as "(8f10.6)", "(10I8)" or "(5(1pE15.7))". */
export function fortranWidth(text: string): number | undefined {
  return Number(/\(\s*\d*\(?(?:\dp,?\d*)?(?:[fgid]|es?)(\d{1,2})(?:\.\d+)?\s*\)/i.exec(text)?.[1]) || undefined;
}

/** What follows a number's whole part, with every digit as 0. */
const shapeOf = (field: string): string => field.replace(/^[-+]?\d*/, '').replace(/[-+\d]/g, '0');

/** The part of an agency's file that holds one channel or one table, read from the top down. */
export class Section {
  /** The index of the next line to read. */
  private at: number;

  constructor(
    private readonly lines: string[],
    private readonly start: number,
    private readonly end: number,
  ) {
    this.at = start;
  }

  /** A line of the header, by its distance from the section's first. */
  entry(offset: number): Entry {
    const index = this.start + offset;
    if (index >= this.end) throw cutShort(`the header that starts on line ${this.start + 1} is incomplete`);
    return { text: this.lines[index].slice(0, HEADER_COLUMNS), line: index + 1 };
  }

  /** Reads on by this many lines, whatever they hold. */
  take(count: number): Entry[] {
    const first = this.at - this.start;
    this.entry(first + Math.max(count - 1, 0));
    this.at += count;
    return Array.from({ length: count }, (_, i) => this.entry(first + i));
  }

  /** Reads on through the lines that pass the test. */
  takeWhile(test: (text: string) => boolean): Entry[] {
    const taken: Entry[] = [];
    for (; this.at < this.end && test(this.lines[this.at].slice(0, HEADER_COLUMNS)); this.at++) {
      taken.push(this.entry(this.at - this.start));
    }
    return taken;
  }

  /** Reads on to the first line of nothing but numbers. */
  takeHeader(): Entry[] {
    return this.takeWhile((text) => !text.trim() || splitFields(text).some((one) => Number.isNaN(parseNumber(one))));
  }

  /** Reads the next line that is not empty, if it matches. */
  takeIf(pattern: RegExp): Entry | undefined {
    this.takeWhile((text) => !text.trim());
    return this.at < this.end && pattern.test(this.entry(this.at - this.start).text) ? this.take(1)[0] : undefined;
  }

  /** Reads the next line that is not empty, which must match. */
  expect(pattern: RegExp, what: string): Entry {
    const entry = this.takeIf(pattern);
    if (entry) return entry;
    if (this.at >= this.end - 1) throw cutShort(`it ends on line ${this.end}, before ${what}`);
    const found = `line ${this.at + 1} holds ${quoted(this.lines[this.at])}`;
    throw badInput(`${found}, where ${what} should be. Download the record again.`);
  }

  /** Reads a block of exactly this size. Zeros may fill up its last line. */
  numbers(block: Block): Float64Array {
    const values = this.read(block, block.count);
    if (values.slice(block.count).some((value) => value !== 0)) {
      throw badInput(
        `line ${block.line} promises ${block.count} values, but there are more by line ${this.at}. Download the ` +
          'record again.',
      );
    }
    return values.slice(0, block.count);
  }

  /** Reads all the numbers that are left, which must be no fewer than promised. */
  rest(block: Block): Float64Array {
    return this.read(block, Infinity);
  }

  /** Accounts for whatever has not been read. */
  finish(warn: Warn): void {
    this.takeWhile((text) => /^[\s0.]*$/.test(text));
    if (this.at >= this.end) return;
    const place = `line ${this.at + 1} on, ${quoted(this.lines[this.at])},`;
    if (/^\s*[-+]?\.?\d/.test(this.lines[this.at])) {
      throw badInput(`the numbers from ${place} are more than the header promises. Download the record again.`);
    }
    warn(`The text from ${place} is left out.`);
  }

  private read({ count, line, width }: Block, most: number): Float64Array {
    const values: number[] = [];
    const first = this.at;
    for (; this.at < this.end && values.length < most; this.at++) {
      if (/^\s*(?:\/&|end.of.data)/i.test(this.lines[this.at])) break;
      for (const value of this.numbersOfLine(width)) values.push(value);
    }
    if (values.length < count) throw cutShort(`line ${line} promises ${count} values, but there are ${values.length}`);
    if (this.endsInsideNumber(first, width)) throw cutShort('its last line ends inside a number');
    return Float64Array.from(values);
  }

  private numbersOfLine(width?: number): number[] {
    const text = this.lines[this.at].trimEnd();
    const fixed = width && text.length % width === 0 ? fixedFields(text, width) : undefined;
    if (fixed?.every(Number.isFinite)) return fixed;
    // An editor may have changed the spacing.
    const fields = splitFields(text);
    const values = fields.map((field) => parseNumber(field));
    const broken = values.findIndex(Number.isNaN);
    if (broken < 0) return values;
    if (this.at === this.lines.length - 1 && /^[-+.\ded\s]+$/i.test(text)) {
      throw cutShort(`line ${this.at + 1} ends inside a number`);
    }
    const column = (fixed?.findIndex(Number.isNaN) ?? 0) * (width ?? 0);
    const shown = (fixed && fields[broken].length > width! && text.slice(column, column + width!)) || fields[broken];
    throw badInput(`line ${this.at + 1} holds ${quoted(shown)}, which is not a number. Download the record again.`);
  }

  /** A cut through the file's last number leaves the count right, but breaks the layout of the lines before. */
  private endsInsideNumber(first: number, width?: number): boolean {
    if (this.lines.findLastIndex((text) => text.trim()) >= this.at) return false;
    const before = this.lines
      .slice(Math.max(first, this.at - 4 * COMPARED_LINES), this.at)
      .map((text) => text.trimEnd())
      .filter(Boolean);
    const last = before.pop() ?? '';
    const earlier = before.slice(-COMPARED_LINES);
    if (earlier.length === 0) return false;
    if (width && earlier.every(({ length }) => length === earlier[0].length && length >= width - 1)) {
      return last.length % width !== earlier[0].length % width;
    }
    const [shape, ...shapes] = [last, ...earlier].map((text) => shapeOf(splitFields(text).at(-1)!));
    const isUnended = this.lines.at(-1) !== '';
    return isUnended && shapes.every((other) => other === shapes[0]) && shape.length < shapes[0].length;
  }
}

/** A file may hold several channels one after another, each of which starts like the first. */
export function sectionsOf(lines: string[], start: RegExp): Section[] {
  const first = lines.findIndex((line) => line.trim());
  const starts = [...lines.keys()].filter(
    (index) => index === first || (index > first && start.test(lines[index].slice(0, HEADER_COLUMNS))),
  );
  return starts.map((index, i) => new Section(lines, index, starts[i + 1] ?? lines.length));
}
