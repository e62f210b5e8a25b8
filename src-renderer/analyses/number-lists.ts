import type { FieldPath } from '@shared/problems';
import { useDrafts } from '../project/drafts';
import { follow } from '../project/paths';
import { useProject } from '../project/store';
import type { GridColumn, GridSource } from '../ui/grid/source';

export interface NumberList {
  column: GridColumn;
  path: FieldPath;
  /** A stored value, times this, is in the column's unit. */
  factor?: number;
  /** The value of a new row, from its neighbours. */
  between(before: number | undefined, after: number | undefined): number;
}

/** For a list that rises. */
export function rising(before: number | undefined, after: number | undefined): number {
  if (before === undefined) return 0;
  return after === undefined ? before + 1 : (before + after) / 2;
}

/** Lists of numbers as the columns of a grid. Call it inside a `computed`. */
export function numberListSource(label: string, noun: string, root: FieldPath, lists: NumberList[]): GridSource {
  const store = useProject();
  const drafts = useDrafts();
  const listIn = (project: unknown, column: number): number[] => follow(project, lists[column].path).value as number[];
  const rowCount = Math.max(...lists.map((_, column) => listIn(store.project, column).length));

  /** A file may hold lists of unequal length, which any edit evens out. */
  function edit(step: string, length: number, change: (values: number[], column: number) => unknown): void {
    store.edit(step, (draft) =>
      lists.forEach(({ between }, column) => {
        const values = listIn(draft, column);
        while (values.length < length) values.push(between(values.at(-1), undefined));
        change(values, column);
      }),
    );
  }

  function splice(step: string, start: number, removed: number, inserted: 0 | 1): void {
    const apply = (): void =>
      edit(step, rowCount, (values, column) =>
        values.splice(start, removed, ...(inserted ? [lists[column].between(values[start - 1], values[start])] : [])),
      );
    lists.reduce(
      (inner, { path }) =>
        () =>
          drafts.spliced(path, start, removed, inserted, inner),
      apply,
    )();
  }

  return {
    label,
    noun,
    root,
    rowCount,
    columns: lists.map(({ column }) => column),
    value({ row, column }) {
      const value = listIn(store.project, column)[row];
      return value && value * (lists[column].factor ?? 1);
    },
    path: ({ row, column }) => [...lists[column].path, row],
    write: (step, changes, length) =>
      edit(step, length, (values, column) => {
        for (const change of changes) {
          if (change.column === column) values[change.row] = (change.value as number) / (lists[column].factor ?? 1);
        }
      }),
    insertRow: (at) => splice(`Add ${noun}`, at, 0, 1),
    removeRows: (start, count) => splice(`Remove ${noun}`, start, count, 0),
  };
}
