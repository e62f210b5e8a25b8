import { formatNumber } from './format';

export interface TableColumn {
  title: string;
  unit?: string;
  /** Right by default, which suits numbers. */
  align?: 'left' | 'right';
  digits?: number;
  /** Shows this many decimals instead of significant figures, so that the column lines up. */
  decimals?: number;
}

export type TableCell = string | number | null | undefined;

/** What the window, the command line and the reports each lay out in their own way. */
export interface Table {
  label: string;
  columns: TableColumn[];
  rows: TableCell[][];
}

/** A column's title with its unit, if it has one: "Period (s)". */
export function headingOf({ title, unit }: { title: string; unit?: string }): string {
  return unit ? `${title} (${unit})` : title;
}

/** A cell as people read it. Exports of data take the cell itself. */
export function cellText(cell: TableCell, { digits, decimals }: Pick<TableColumn, 'digits' | 'decimals'>): string {
  if (typeof cell === 'string') return cell;
  if (decimals === undefined || !Number.isFinite(cell)) return formatNumber(cell, digits);
  // Rounded twice, so that a tiny negative number loses its sign.
  return Number(cell!.toFixed(decimals)).toFixed(decimals);
}

/** A fact without a text is left out. */
export type Fact = [name: string, text: string | undefined];
