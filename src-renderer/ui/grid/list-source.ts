import type { FieldPath } from '@shared/problems';
import type { Project } from '@shared/project/project';
import type { Dimension } from '@shared/units';
import { dequal } from 'dequal';
import { useDrafts } from '../../project/drafts';
import { follow } from '../../project/paths';
import { useProject } from '../../project/store';
import { undrafted } from '../../project/undrafted';
import type { Option } from '../options';
import type { CellChange, CellValue, GridColumn, GridSource } from './source';

export type ListColumn<Item> = GridColumn & {
  /** The path of the cell inside its item; undefined where the item has no such field. */
  field(item: Item): FieldPath | undefined;
  /** For a cell that does not show its field as it is. */
  get?(item: Item): CellValue;
  /** Changes the item in place, or returns the one that replaces it. */
  set(item: Item, value: never): Item | void;
  /** For a column of numbers whose unit depends on the row. */
  dimensionOf?(item: Item): Dimension;
  /** For a column of choices of which only some suit each row. */
  optionsOf?(item: Item): Option[];
  /** Why this value cannot be typed into item `index`, if it cannot. */
  refusal?(value: never, items: readonly Item[], index: number): string | undefined;
};

type Aftermath<Item> = (draft: Project, before: readonly Item[], after: readonly Item[]) => void;

export interface ListSpec<Item> {
  label: string;
  noun: string;
  root: FieldPath;
  columns: ListColumn<Item>[];
  tools?: GridSource['tools'];
  /** For a table of only some of the list's items. */
  includes?(item: Item): boolean;
  /** The list in the draft of an edit, made if it is missing. */
  list(draft: Project): Item[];
  /** A new row to go at `index`. `pasted` rows are about to be filled, so they should not inherit extras. */
  create(items: readonly Item[], index: number, pasted: boolean): Item;
  /** Keeps references to the rows right, in the same edit, when `count` rows come (+) or go (−) at `index`. */
  renumber?(draft: Project, index: number, count: number): void;
  /** The same, when cells have been written. New rows come after the old ones. */
  written?: Aftermath<Item>;
}

/** From left to right, so that a row's type is set before the cells that depend on it. */
function changed<Item>(item: Item, changes: CellChange[], columns: ListColumn<Item>[]): Item {
  let next = structuredClone(item);
  for (const { column, value } of changes.toSorted((a, b) => a.column - b.column)) {
    if (columns[column].field(next)) next = columns[column].set(next, value as never) ?? next;
  }
  return dequal(next, item) ? item : next;
}

/** A list of the project as a grid, one item a row. Call it inside a `computed`. */
export function listSource<Item>(spec: ListSpec<Item>): GridSource {
  const store = useProject();
  const drafts = useDrafts();
  const { label, noun, root, columns, includes } = spec;
  const items = (): Item[] => (follow(store.project, root).value as Item[] | undefined) ?? [];

  let shown: { of: Item[]; indices: number[] } | undefined;
  /** The place in the list of each row. */
  function indices(): number[] {
    const of = items();
    if (shown?.of !== of) shown = { of, indices: [...of.keys()].filter((index) => includes?.(of[index]) ?? true) };
    return shown.indices;
  }
  /** Rows past the last go at the end of the list. */
  const indexOf = (row: number): number => indices()[row] ?? items().length + row - indices().length;
  const itemAt = (row: number): Item | undefined => items()[indexOf(row)];

  /** Works on a plain copy of the list, as a draft would make a proxy of every item that it moves. */
  function rewrite(step: string, change: (list: Item[]) => Item[], after: Aftermath<Item>): void {
    store.edit(step, (draft) => {
      const before = undrafted(spec.list(draft));
      const next = change(before);
      if (next.length === before.length && next.every((item, index) => item === before[index])) return;
      Object.assign(follow(draft, root.slice(0, -1)).value as object, { [root.at(-1)!]: next });
      after(draft, before, next);
    });
  }

  return {
    label,
    noun,
    root,
    columns,
    tools: spec.tools,
    rowCount: indices().length,
    indexOf,
    rowOf: (index) => indices().indexOf(index),
    value({ row, column }) {
      const item = itemAt(row);
      if (item === undefined) return undefined;
      const { get, field } = columns[column];
      return get ? get(item) : (follow(item, field(item) ?? []).value as CellValue);
    },
    path({ row, column }) {
      const item = itemAt(row);
      const field = item === undefined ? undefined : columns[column].field(item);
      return field && [...root, indexOf(row), ...field];
    },
    columnAt({ row, column }, pending = []) {
      const { dimensionOf, optionsOf } = columns[column];
      if (!dimensionOf && !optionsOf) return columns[column];
      const item = changed(itemAt(row) ?? spec.create(items(), items().length, true), pending, columns);
      const own = dimensionOf ? { dimension: dimensionOf(item) } : { options: optionsOf!(item) };
      return { ...columns[column], ...own };
    },
    refusal: ({ row, column, value }) => columns[column].refusal?.(value as never, items(), indexOf(row)),
    write(step, changes, rowCount) {
      const [start, added] = [items().length, rowCount - indices().length];
      const byRow = new Map<number, CellChange[]>();
      for (const cell of changes) byRow.set(cell.row, [...(byRow.get(cell.row) ?? []), cell]);
      const change = (before: Item[]): Item[] => {
        const list = [...before];
        while (list.length < start + added) list.push(spec.create(list, list.length, true));
        for (const [row, cells] of byRow) list[indexOf(row)] = changed(list[indexOf(row)], cells, columns);
        return list;
      };
      rewrite(step, change, (draft, before, after) => {
        if (added > 0) spec.renumber?.(draft, start, added);
        spec.written?.(draft, before, after);
      });
    },
    insertRow(row) {
      const at = indexOf(row);
      drafts.spliced(root, at, 0, 1, () =>
        rewrite(
          `Add ${noun}`,
          (list) => list.toSpliced(at, 0, spec.create(list, at, false)),
          (draft) => spec.renumber?.(draft, at, 1),
        ),
      );
    },
    removeRows(row, count) {
      const gone = indices().slice(row, row + count);
      if (gone.length === 0) return;
      const [start, span, isGone] = [gone[0], gone.at(-1)! + 1 - gone[0], new Set(gone)];
      drafts.spliced(root, start, span, span - gone.length, () =>
        rewrite(
          `Remove ${noun}`,
          (list) => list.filter((_, index) => !isGone.has(index)),
          (draft) => spec.renumber?.(draft, start, -gone.length),
        ),
      );
    },
  };
}
