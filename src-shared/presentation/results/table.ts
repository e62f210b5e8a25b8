import type { TableCell, TableColumn } from '../../tables';

export interface Table {
  columns: TableColumn[];
  rows: TableCell[][];
}

/** A fraction as a percentage with two decimals, so that a column of them lines up. */
export function percentCell(fraction: number | null | undefined): string | null {
  return typeof fraction === 'number' ? Number((100 * fraction).toFixed(2)).toFixed(2) : null;
}
