import { print, printJson } from '../output';
import { formatTable } from '../table';
import type { Curves } from './write';

export function curves(title: string, columns: Record<string, ArrayLike<number>>): Curves {
  return { title, columns: Object.entries(columns).map(([name, values]) => ({ title: name, values })) };
}

function formatCurves({ title, columns }: Curves): string {
  const rows = Array.from(columns[0].values, (_, row) => columns.map(({ values }) => values[row]));
  return `${title}\n\n${formatTable(
    columns.map((column) => column.title),
    rows,
  )}`;
}

/** As JSON, into a file, or else as tables. */
export async function showCurves(
  document: { warnings: string[] },
  tables: Curves[],
  { json, output }: { json?: boolean; output?: string },
): Promise<void> {
  const written = output === undefined ? undefined : await (await import('./write')).writeCurves(output, tables);
  if (json) return printJson(document);
  print(written ?? tables.map(formatCurves).join('\n\n'));
  for (const warning of document.warnings) print(`Warning: ${warning}`);
}
