import { computed, shallowRef, type ComputedRef } from 'vue';
import type { Cell, GridSource } from './source';

const PAGE_ROWS = 15;

export interface Bounds {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface GridRange {
  /** The cell that typing goes into. */
  active: ComputedRef<Cell>;
  /** The corner that Shift and dragging move. */
  corner: ComputedRef<Cell>;
  bounds: ComputedRef<Bounds>;
  contains(cell: Cell): boolean;
  /** Row by row. */
  cells(): Cell[][];
  select(active: Cell, corner?: Cell): void;
  /** Returns whether the key is one that moves the selection. */
  navigate(event: KeyboardEvent): boolean;
}

/** The selected cells of a grid, which always lie inside it. */
export function useRange(source: () => GridSource): GridRange {
  const ends = shallowRef([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  const within = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
  const inside = ({ row, column }: Cell): Cell => ({
    row: within(row, source().rowCount),
    column: within(column, source().columns.length),
  });
  const active = computed(() => inside(ends.value[0]));
  const corner = computed(() => inside(ends.value[1]));
  const bounds = computed(() => ({
    top: Math.min(active.value.row, corner.value.row),
    bottom: Math.max(active.value.row, corner.value.row),
    left: Math.min(active.value.column, corner.value.column),
    right: Math.max(active.value.column, corner.value.column),
  }));

  function contains({ row, column }: Cell): boolean {
    const { top, bottom, left, right } = bounds.value;
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  function cells(): Cell[][] {
    const { top, bottom, left, right } = bounds.value;
    return Array.from({ length: source().rowCount && bottom - top + 1 }, (_, i) =>
      Array.from({ length: right - left + 1 }, (_, j) => ({ row: top + i, column: left + j })),
    );
  }

  function select(first: Cell, second = first): void {
    ends.value = [first, second];
  }

  function navigate(event: KeyboardEvent): boolean {
    const far = event.ctrlKey || event.metaKey;
    const step = far ? Infinity : 1;
    const moves: Record<string, [number, number] | undefined> = {
      ArrowUp: [-step, 0],
      ArrowDown: [step, 0],
      ArrowLeft: [0, -step],
      ArrowRight: [0, step],
      PageUp: [-PAGE_ROWS, 0],
      PageDown: [PAGE_ROWS, 0],
      Home: [far ? -Infinity : 0, -Infinity],
      End: [far ? Infinity : 0, Infinity],
    };
    const move = moves[event.key];
    if (!move) return false;
    const from = event.shiftKey ? corner.value : active.value;
    const to = inside({ row: from.row + move[0], column: from.column + move[1] });
    select(event.shiftKey ? active.value : to, to);
    return true;
  }

  return { active, corner, bounds, contains, cells, select, navigate };
}
