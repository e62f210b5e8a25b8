import type { MatricesModel } from '@shared/project/model';
import { useDrafts } from '../../project/drafts';
import { useProject } from '../../project/store';
import type { GridColumn, GridSource } from '../../ui/grid/source';
import { growTo, sizeOf, spliceDofs, writeSymmetric, zeros, type MatrixName } from './matrix-edits';

export type Sheet = MatrixName | 'influence';

/** One matrix, or the influence vector, as a grid. A row added to or removed from one is so for all. */
export function matrixSource(model: MatricesModel, sheet: Sheet): GridSource {
  const store = useProject();
  const drafts = useDrafts();
  const size = sizeOf(model);
  const root = ['model', sheet];
  const edit = (label: string, recipe: (model: MatricesModel) => void): void =>
    store.edit(label, (draft) => recipe(draft.model as MatricesModel));
  const splice = (label: string, start: number, removed: number, inserted: number): void =>
    drafts.spliced(root, start, removed, inserted, () =>
      edit(label, (draft) => spliceDofs(draft, start, removed, inserted)),
    );
  const common = {
    root,
    noun: 'row',
    rowCount: size,
    insertRow: (at: number) => splice('Add row', at, 0, 1),
    removeRows: (start: number, count: number) => splice('Remove row', start, count, 0),
  };

  if (sheet === 'influence') {
    return {
      ...common,
      label: 'Influence vector',
      columns: [{ title: 'Influence', type: 'number', dimension: 'none' }],
      value: ({ row }) => (model.influence ? model.influence[row] : 1),
      path: ({ row }) => [...root, row],
      write: (label, changes, rowCount) =>
        edit(label, (draft) => {
          const influence = (draft.influence ??= []);
          growTo(draft, rowCount);
          for (const { row, value } of changes) influence[row] = value as number;
        }),
    };
  }

  const column: GridColumn = { title: '', type: 'number', dimension: sheet, optional: true };
  return {
    ...common,
    label: `${sheet[0].toUpperCase()}${sheet.slice(1)} matrix`,
    square: true,
    columns: zeros(Math.max(size, 1)).map((_, index) => ({ ...column, title: String(index + 1) })),
    value: ({ row, column }) => model[sheet]?.[row]?.[column],
    path: ({ row, column }) => [...root, row, column],
    write: (label, changes, rowCount) =>
      edit(label, (draft) => {
        growTo(draft, rowCount);
        writeSymmetric(draft[sheet]!, changes);
      }),
  };
}
