export interface TableColumn {
  title: string;
  unit?: string;
  /** Right by default, which suits numbers. */
  align?: 'left' | 'right';
  digits?: number;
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

/** A fact without a text is left out. */
export type Fact = [name: string, text: string | undefined];
