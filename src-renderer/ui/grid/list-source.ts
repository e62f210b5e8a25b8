import type { FieldPath } from '@shared/problems';
import type { Project } from '@shared/project/project';
import { useDrafts } from '../../project/drafts';
import { follow } from '../../project/paths';
import { useProject } from '../../project/store';
import type { CellValue, GridColumn, GridSource } from './source';

export type ListColumn<Item> = GridColumn & {
  /** The path of the cell inside its item; undefined where the item has no such field. */
  field(item: Item): FieldPath | undefined;
  /** Changes the item in place, or returns the one that replaces it. */
  set(item: Item, value: never): Item | void;
};

export interface ListSpec<Item> {
  label: string;
  noun: string;
  root: FieldPath;
  columns: ListColumn<Item>[];
  /** The list in the draft of an edit, made if it is missing. */
  list(draft: Project): Item[];
  /** A new row to go at `index`. `pasted` rows are about to be filled, so they should not inherit extras. */
  create(items: readonly Item[], index: number, pasted: boolean): Item;
  /** Keeps references to the rows right, in the same edit, when `count` rows come (+) or go (−) at `index`. */
  renumber?(draft: Project, index: number, count: number): void;
}

/** A list of the project as a grid, one item a row. Call it inside a `computed`. */
export function listSource<Item>(spec: ListSpec<Item>): GridSource {
  const store = useProject();
  const drafts = useDrafts();
  const { label, noun, root, columns } = spec;
  const items = (): Item[] => (follow(store.project, root).value as Item[] | undefined) ?? [];
  const fieldOf = (row: number, column: number): FieldPath | undefined =>
    items()[row] && columns[column].field(items()[row]);

  return {
    label,
    noun,
    root,
    columns,
    rowCount: items().length,
    value: ({ row, column }) => follow(items()[row], fieldOf(row, column) ?? []).value as CellValue,
    path({ row, column }) {
      const field = fieldOf(row, column);
      return field && [...root, row, ...field];
    },
    write(step, changes, rowCount) {
      store.edit(step, (draft) => {
        const list = spec.list(draft);
        const before = list.length;
        while (list.length < rowCount) list.push(spec.create(list, list.length, true));
        if (list.length > before) spec.renumber?.(draft, before, list.length - before);
        for (const { row, column, value } of changes) {
          if (columns[column].field(list[row])) list[row] = columns[column].set(list[row], value as never) ?? list[row];
        }
      });
    },
    insertRow(at) {
      drafts.spliced(root, at, 0, 1, () =>
        store.edit(`Add ${noun}`, (draft) => {
          spec.list(draft).splice(at, 0, spec.create(items(), at, false));
          spec.renumber?.(draft, at, 1);
        }),
      );
    },
    removeRows(start, count) {
      drafts.spliced(root, start, count, 0, () =>
        store.edit(`Remove ${noun}`, (draft) => {
          spec.list(draft).splice(start, count);
          spec.renumber?.(draft, start, -count);
        }),
      );
    },
  };
}
