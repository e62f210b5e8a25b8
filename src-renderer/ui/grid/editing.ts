import { plural } from '@shared/format';
import { computed, shallowRef, watch, type Ref } from 'vue';
import { useDrafts, type Draft } from '../../project/drafts';
import { pathKey } from '../../project/paths';
import { useProject } from '../../project/store';
import { trackEdit } from '../pending-edits';
import { formatBlock, parseBlock } from './clipboard';
import { planPaste, type Entry } from './paste';
import type { GridRange } from './range';
import { cellText, columnUnit, placeOf, readCell, type Cell, type CellChange, type GridSource } from './source';

/** What the last edit did, beyond the obvious. */
export interface Report {
  kind: 'info' | 'warning';
  headline: string;
  details: string[];
  /** The first of the old rows that a shorter table, pasted from the top, has left below itself. */
  leftOverFrom?: number;
}

export interface GridEditing {
  report: Ref<Report | undefined>;
  text(cell: Cell, digits: 'short' | 'exact'): string;
  problem(cell: Cell): string | undefined;
  type(cell: Cell, text: string): void;
  paste(text: string): void;
  copy(): string;
  clear(): void;
  fillDown(): void;
  discardDrafts(): void;
}

/** Everything that reads or changes the cells of a grid. */
export function useEditing(source: () => GridSource, range: GridRange): GridEditing {
  const store = useProject();
  const drafts = useDrafts();
  const report = shallowRef<Report>();
  const problems = computed(
    () => new Map(store.problemsAt(source().root).map(({ path, message }) => [pathKey(path), message])),
  );
  let queue = Promise.resolve();

  watch(
    () => store.project,
    () => (report.value = undefined),
    { flush: 'sync' },
  );

  /** In order, although an edit with units may have to wait for their parser. */
  function enqueue(edit: () => Promise<void>): void {
    queue = trackEdit(queue.then(edit, edit));
  }

  function draftAt(cell: Cell): Draft | undefined {
    const path = source().path(cell);
    return path && drafts.at(path);
  }

  function setDraft(table: GridSource, cell: Cell, draft?: Draft): void {
    const path = table.path(cell);
    if (path) drafts.set(path, draft);
  }

  function text(cell: Cell, digits: 'short' | 'exact'): string {
    const table = source();
    if (!table.path(cell)) return '';
    const { units } = store.project;
    const column = table.columnAt?.(cell) ?? table.columns[cell.column];
    const value = cellText(table.value(cell), column, units, digits);
    // A unit that depends on the row cannot stand in the header.
    const unit = value && digits === 'short' && column !== table.columns[cell.column] ? columnUnit(column, units) : '';
    return draftAt(cell)?.text ?? (unit ? `${value} ${unit}` : value);
  }

  function problem(cell: Cell): string | undefined {
    const path = source().path(cell) ?? [];
    let message = draftAt(cell)?.message;
    for (let depth = path.length; !message && depth > source().root.length; depth--) {
      message = problems.value.get(pathKey(path.slice(0, depth)));
    }
    return message;
  }

  /** Writes what can be read. The rest stays in its cell as a draft. */
  async function enter(table: GridSource, label: string, entries: Entry[]): Promise<{ bad: number; notes: string[] }> {
    const changes: CellChange[] = [];
    const unread: [Entry, string][] = [];
    const notes = new Map<number, string>();
    let rowCount = table.rowCount;
    let rowStart = 0;
    // Row by row, from the left, since a cell's unit may depend on those before it.
    for (const entry of entries.toSorted((a, b) => a.row - b.row || a.column - b.column)) {
      const { row, column } = entry;
      if (changes.at(-1)?.row !== row) rowStart = changes.length;
      const spec = table.columnAt?.(entry, changes.slice(rowStart)) ?? table.columns[table.square ? 0 : column];
      const reading = await readCell(entry.text, spec, store.project.units, entry.convention);
      // A block may pass through states that one cell may not, as when two ids change places.
      const refusal = entries.length === 1 && 'value' in reading && table.refusal?.({ row, column, ...reading });
      rowCount = Math.max(rowCount, row + 1, table.square ? column + 1 : 0);
      if ('problem' in reading) unread.push([entry, reading.problem]);
      else if (refusal) unread.push([entry, refusal]);
      else changes.push({ row, column, value: reading.value });
      if ('note' in reading && reading.note && !notes.has(column)) notes.set(column, reading.note);
    }
    const before = store.project;
    table.write(label, changes, rowCount);
    const withEdit = store.project !== before;
    if (drafts.problems.length > 0) for (const change of changes) setDraft(table, change);
    const bad = unread.filter(([entry]) => table.path(entry));
    for (const [entry, message] of bad) {
      setDraft(table, entry, { text: entry.text, message, withEdit, place: placeOf(table, entry) });
    }
    return { bad: bad.length, notes: [...notes.values()].slice(0, table.square ? 1 : undefined) };
  }

  /** The texts are fetched when the edit's turn comes, so that a fill sees the edit before it. */
  function enterAll(label: string, cells: Cell[], textFor: (cell: Cell) => string): void {
    const table = source();
    enqueue(async () => {
      const entries = cells.filter(table.path).map((cell) => ({ ...cell, text: textFor(cell) }));
      const { notes } = await enter(table, label, entries);
      report.value = notes.length > 0 ? { kind: 'info', headline: notes[0], details: notes.slice(1) } : undefined;
    });
  }

  function paste(clipboard: string): void {
    const block = parseBlock(clipboard);
    if (block.length === 0) return;
    if (block.length === 1 && block[0].length === 1 && source().rowCount > 0) return fill('Paste', () => block[0][0]);
    const table = source();
    const start = { row: range.bounds.value.top, column: range.bounds.value.left };
    const plan = planPaste(block, table, start, store.project.units);
    enqueue(async () => {
      const { bad, notes } = await enter(table, 'Paste', plan.entries);
      const rows = new Set(plan.entries.map(({ row }) => row));
      const columns = [...new Set(plan.entries.map(({ column }) => column))];
      const warnings = [...plan.omissions];
      if (bad > 0) warnings.push(`${plural(bad, 'cell')} could not be read: correct what is marked in red.`);
      const isShort = rows.has(0) && rows.size > 1 && columns.length > 1 && rows.size < table.rowCount;
      report.value = {
        kind: warnings.length > 0 ? 'warning' : 'info',
        headline: [`Pasted ${plural(rows.size, 'row')}.`, ...warnings].join(' '),
        details: [...plan.notes, ...notes],
        leftOverFrom: isShort ? rows.size : undefined,
      };
    });
  }

  function fill(label: string, textFor: (cell: Cell) => string): void {
    enterAll(label, range.cells().flat(), textFor);
  }

  /** Copies the top row of the selection into the rest of it or, from a single row, into every row below. */
  function fillDown(): void {
    const { top, bottom, left, right } = range.bounds.value;
    if (top === bottom) range.select({ row: top, column: left }, { row: source().rowCount - 1, column: right });
    fill('Fill down', ({ column }) => text({ row: top, column }, 'exact'));
  }

  return {
    report,
    text,
    problem,
    paste,
    fillDown,
    type: (cell, typed) => enterAll(`Edit ${source().label.toLowerCase()}`, [cell], () => typed),
    copy: () => formatBlock(range.cells().map((row) => row.map((cell) => text(cell, 'exact')))),
    clear: () => fill('Clear cells', () => ''),
    discardDrafts: () => range.cells().forEach((row) => row.forEach((cell) => setDraft(source(), cell))),
  };
}
