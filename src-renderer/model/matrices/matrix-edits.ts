import type { MatricesModel } from '@shared/project/model';
import type { CellChange } from '../../ui/grid/source';

export const MATRIX_NAMES = ['mass', 'stiffness', 'damping'] as const;
export type MatrixName = (typeof MATRIX_NAMES)[number];

export const zeros = (count: number): number[] => new Array<number>(count).fill(0);

/** The size that holds every entry, even of a file whose matrices disagree. */
export function sizeOf(model: MatricesModel): number {
  const matrices = MATRIX_NAMES.map((name) => model[name] ?? []);
  const lengths = matrices.flatMap((rows) => [rows.length, ...rows.map((row) => row.length)]);
  return Math.max(model.influence?.length ?? 0, ...lengths);
}

/** Pads every matrix with zeros, and the influence vector with ones. */
export function growTo(model: MatricesModel, size: number): void {
  for (const rows of MATRIX_NAMES.map((name) => model[name])) {
    while (rows && rows.length < size) rows.push([]);
    for (const row of rows ?? []) if (row.length < size) row.push(...zeros(size - row.length));
  }
  while (model.influence && model.influence.length < size) model.influence.push(1);
}

/** Removes and inserts degrees of freedom in all the matrices at once. */
export function spliceDofs(model: MatricesModel, start: number, removed: number, inserted: number): void {
  const size = sizeOf(model);
  growTo(model, size);
  for (const rows of MATRIX_NAMES.map((name) => model[name])) {
    for (const row of rows ?? []) row.splice(start, removed, ...zeros(inserted));
    rows?.splice(start, removed, ...zeros(inserted).map(() => zeros(size - removed + inserted)));
  }
  model.influence?.splice(start, removed, ...zeros(inserted).fill(1));
}

/**
 * An entry is mirrored unless its mirror is given too. So a triangle fills the matrix, and an unsymmetric paste is
 * kept as it came for the model's check to point at. An empty cell is zero.
 */
export function writeSymmetric(rows: number[][], changes: CellChange[]): void {
  const given = changes.filter(({ value }) => value !== undefined);
  const emptied = changes.filter(({ value }) => value === undefined);
  for (const { row, column } of emptied) rows[row][column] = rows[column][row] = 0;
  for (const { row, column, value } of given) rows[column][row] = value as number;
  for (const { row, column, value } of given) rows[row][column] = value as number;
}
