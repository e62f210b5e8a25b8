import { delimitedText, rowsOfTable } from '@shared/exports/csv';
import { expect, test } from 'vitest';

test('a table keeps every digit and its negative numbers, and its names stay text', () => {
  const columns = [{ title: '=Name', align: 'left' as const }, { title: 'Share', unit: '%' }, { title: 'u' }];
  const rows = rowsOfTable({ label: '', columns, rows: [['-1', '-0.50', 0.1 + 0.2]] });
  expect(delimitedText(rows, ',', 'exact')).toBe(`"'=Name",Share (%),u\r\n"'-1",-0.5,0.30000000000000004`);
});
