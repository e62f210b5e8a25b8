import type { TableCell, TableColumn } from '../../tables';

export interface Table {
  columns: TableColumn[];
  rows: TableCell[][];
}

export const PERCENT = { unit: '%', decimals: 2 };

/** A fraction as a cell of a `PERCENT` column. */
export function percentCell(fraction: number | null | undefined): number | null {
  return typeof fraction === 'number' ? 100 * fraction : null;
}
