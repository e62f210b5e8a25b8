export type DecimalMark = '.' | ',';

const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ',': /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};
const UNGROUPED: Record<DecimalMark, RegExp> = { '.': /^\d*\.?\d*$/, ',': /^\d*,?\d*$/ };
const NUMERAL = /[.,]?\d[\d.,]*/g;
const GROUP_GAP = /(?<=(?<![\d.,])\d{1,3}(?:[\s'’]\d{3})*)[\s'’](?=\d{3}(?!\d))/g;

function marksThatFit(numeral: string): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => UNGROUPED[mark].test(numeral) || GROUPED[mark].test(numeral));
}

/** The decimal mark of a pasted block, if the numbers that can be read only one way all agree on it. */
export function decimalMarkOf(texts: string[]): DecimalMark | undefined {
  const fits = texts.flatMap((text) => text.match(NUMERAL) ?? []).map(marksThatFit);
  const certain = new Set(fits.filter((marks) => marks.length === 1).flat());
  return certain.size === 1 ? [...certain][0] : undefined;
}

/**
 * Rewrites every number with a decimal point and without grouping. With no `mark` to go by, "18,640" is refused:
 * either guess could be wrong by a factor of a thousand.
 */
export function normaliseNumerals(text: string, mark?: DecimalMark): string {
  return text
    .replace(/[−–]/g, '-')
    .replace(GROUP_GAP, '')
    .replace(NUMERAL, (numeral) => {
      const marks = marksThatFit(numeral);
      if (marks.length === 0) throw new Error(`"${numeral}" is not a number. Write it like 1234.5 or 1234,5.`);
      if (marks.length === 2 && !mark && numeral.includes(',')) {
        const [small, large] = [numeral.replace(',', '.'), numeral.replace(',', '')];
        throw new Error(`"${numeral}" could mean ${Number(small)} or ${large}. Write the one that you mean.`);
      }
      const used = mark && marks.includes(mark) ? mark : marks[0];
      return used === '.' ? numeral.replaceAll(',', '') : numeral.replaceAll('.', '').replace(',', '.');
    });
}
