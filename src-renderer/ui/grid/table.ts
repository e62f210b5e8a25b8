import { tidyNumber } from '@shared/exports/csv';
import type { Table, TableCell, TableColumn } from '@shared/tables';
import type { Units } from '@shared/units';
import { cellText, columnUnit, type GridSource } from './source';

/** The whole grid. A column whose unit depends on the row is followed by a column of those units. */
export function gridTable(source: GridSource, units: Units): Table {
  const rows = [...Array(source.rowCount).keys()];
  const columns = source.columns.flatMap((common, column): (TableColumn & { cells: TableCell[] })[] => {
    const entries = rows.map((row) => {
      const value = source.path({ row, column }) && source.value({ row, column });
      if (value === undefined) return { cell: '', unit: undefined };
      const own = source.columnAt?.({ row, column }) ?? common;
      if (own.type !== 'number') return { cell: cellText(value, own, units, 'exact'), unit: '' };
      return { cell: own.shownAs === '%' ? tidyNumber(100 * Number(value)) : value, unit: columnUnit(own, units) };
    });
    const [unit = columnUnit(common, units), other] = new Set(entries.flatMap((entry) => entry.unit ?? []));
    const { title } = common;
    const cells = entries.map(({ cell }) => cell);
    if (other === undefined)
      return [{ title, unit, cells, digits: 6, align: common.type === 'number' ? 'right' : 'left' }];
    return [
      { title, cells, digits: 6 },
      { title: `${title} unit`, cells: entries.map((entry) => entry.unit ?? ''), align: 'left' },
    ];
  });
  return { label: source.label, columns, rows: rows.map((row) => columns.map(({ cells }) => cells[row])) };
}
