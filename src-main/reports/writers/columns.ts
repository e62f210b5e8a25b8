import { TEXT_WIDTH, type TableBlock } from '../document';
import { widthOf } from '../font';

export const CELL_PADDING = 3;
const SIZES = [8, 7.5, 7, 6.5, 6];
const [BOLD_WIDENS, OTHER_FONTS_WIDEN] = [1.1, 1.1];
/** A longer word is broken. */
const LONGEST_WORD = 110;
const FACT_NAME_WIDTH = 125;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The largest size of type at which no word breaks, and each column's width in points, padding included. */
export function layOut({ headings, rows, isLeft }: TableBlock): { size: number; widths: number[] } {
  if (!headings) return { size: SIZES[0], widths: [FACT_NAME_WIDTH, TEXT_WIDTH - FACT_NAME_WIDTH] };
  const widest = (split: (cell: string) => string[]): number[] =>
    headings.map((title, k) => {
      const longest = (cell: string): number =>
        Math.max(...split(cell).map((part) => OTHER_FONTS_WIDEN * widthOf(part, 1)));
      return rows.reduce((most, row) => Math.max(most, longest(row[k])), BOLD_WIDENS * longest(title));
    });
  const [words, lines] = [widest((cell) => cell.split(' ')), widest((cell) => [cell])];
  const padded = (widths: number[], size: number, most = Infinity): number[] =>
    widths.map((width) => Math.min(most, size * width) + 2 * CELL_PADDING + 1);
  const size = SIZES.find((tried) => sum(padded(words, tried, LONGEST_WORD)) <= TEXT_WIDTH) ?? SIZES.at(-1)!;
  const whole = padded(lines, size);
  const unwrapped = padded(words, size, LONGEST_WORD).map((width, k) => (whole[k] <= LONGEST_WORD ? whole[k] : width));
  const least = sum(unwrapped) <= 0.7 * TEXT_WIDTH ? unwrapped : padded(words, size, LONGEST_WORD);
  // What is spare goes first to the columns that would wrap, and to those of text most.
  const wants = whole.map((width, k) => (width - least[k]) * (isLeft[k] || sum(whole) <= TEXT_WIDTH ? 1 : 0.3));
  const share = Math.max(0, Math.min(1, (TEXT_WIDTH - sum(least)) / (sum(wants) || 1)));
  const widths = least.map((width, k) => width + share * wants[k]);
  return { size, widths: widths.map((width) => (width * TEXT_WIDTH) / sum(widths)) };
}
