import { storeyTable } from '@renderer/model/storeys/storey-table';
import { formatBlock, parseBlock } from '@renderer/ui/grid/clipboard';
import { planPaste } from '@renderer/ui/grid/paste';
import { expect, test } from 'vitest';

const units = { force: 'kN', length: 'm' } as const;
const plan = (text: string, row = 0, column = 0) =>
  planPaste(parseBlock(text), storeyTable(units), { row, column }, units);
/** As "row,column=text unit". */
const placed = (...args: Parameters<typeof plan>) =>
  plan(...args).entries.map(({ row, column, text, convention }) =>
    `${row},${column}=${text} ${convention?.unit ?? ''}`.trim(),
  );

test.each([
  ['1\t2\r\n3\t4\r\n', '1|2 / 3|4'],
  ['1,5;2\n3;4', '1,5|2 / 3|4'],
  ['60,3,18640\n50,3,900', '60|3|18640 / 50|3|900'],
  ['1,5\n2,5', '1,5 / 2,5'],
  ['  1.5   2\n 3  -4e2', '1.5|2 / 3|-4e2'],
  ['60 t\n50 t', '60 t / 50 t'],
  ['18 640', '18 640'],
  ['[2 -1; -1 2]', '2|-1 / -1|2'],
  ['[[2, -1],\n [-1, 2]]', '2|-1 / -1|2'],
])('splits %j', (text, cells) => {
  expect(
    parseBlock(text)
      .map((row) => row.join('|'))
      .join(' / '),
  ).toBe(cells);
});

test('copied text is not taken for a formula, and negative numbers stay numbers', () => {
  expect(formatBlock([['=A1', '-2.5e-7']])).toBe(`"'=A1"\t-2.5e-7`);
});

test('a block without a header goes in order from the cell, and what overhangs is reported', () => {
  expect(placed('1\t2\t3', 4, 8)).toEqual(['4,8=1', '4,9=2']);
  expect(plan('1\t2\t3', 4, 8).omissions).toEqual([expect.stringContaining('Column 3')]);
});

test('headers choose the columns and give their units', () => {
  expect(placed('k [kN/mm]\tStorey height, ft\tWeight\n1\t2\t3')).toEqual(['0,2=1 kN/mm', '0,1=2 ft', '0,0=3 kN']);
  expect(placed('Mass\tHeight\n(kg)\t(mm)\n1\t2')).toEqual(['0,0=1 kg', '0,1=2 mm']);
  expect(plan('Mass\tRemark\n1\tok').omissions).toEqual([expect.stringContaining('"Remark"')]);
});

test('a header in another language is skipped aloud, and its units are kept', () => {
  const text = 'Masse (kg)\tHöhe (cm)\n1\t2';
  expect(placed(text)).toEqual(['0,0=1 kg', '0,1=2 cm']);
  expect(plan(text).notes).toEqual([expect.stringContaining('taken in order')]);
});

test('a table that lists the roof first is turned over', () => {
  expect(placed('Story\tMass\nStory2\t20\nStory1\t10')).toEqual(['1,0=20', '0,0=10']);
  expect(placed('Level\tMass\nRoof\t30\n2\t20\n1\t10')).toEqual(['2,0=30', '1,0=20', '0,0=10']);
});
