import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import { useDrafts } from '../project/drafts';
import { followInStudies, renameSignal, renameSpectrum, uniqueId } from '../project/names';
import { useProject } from '../project/store';
import { LISTS, useSelection, type Selection } from './selection';

/** What the tree can duplicate, rename and delete. */
export type Item = Extract<Selection, { index: number }>;

const listIn = (project: Project, { kind }: Item): { id: string }[] => project[LISTS[kind]]!;

export function addAnalysis(analysis: Analysis): void {
  const store = useProject();
  store.edit('Add analysis', (draft) => (draft.analyses ??= []).push(analysis));
  useSelection().select({ kind: 'analysis', index: store.project.analyses!.length - 1 });
}

export function duplicateItem(item: Item): void {
  const store = useProject();
  const list = listIn(store.project, item);
  const copy = { ...list[item.index], id: uniqueId(list[item.index].id, list) };
  store.edit(`Duplicate ${item.kind}`, (draft) => listIn(draft, item).push(copy));
  useSelection().select({ ...item, index: list.length });
}

export function renameItem(item: Item, name: string): void {
  useProject().edit(`Rename ${item.kind}`, (draft) => {
    followInStudies(draft, LISTS[item.kind], listIn(draft, item)[item.index].id, name.trim());
    if (item.kind === 'signal') renameSignal(draft, item.index, name.trim());
    else if (item.kind === 'spectrum') renameSpectrum(draft, item.index, name.trim());
    else listIn(draft, item)[item.index].id = name.trim();
  });
}

/** Whatever used a deleted signal or spectrum keeps its reference, and shows it as a problem. */
export function deleteItem(item: Item): void {
  const selection = useSelection();
  const { selected } = selection;
  useDrafts().spliced([LISTS[item.kind]], item.index, 1, 0, () =>
    useProject().edit(`Delete ${item.kind}`, (draft) => listIn(draft, item).splice(item.index, 1)),
  );
  if (selected.kind === item.kind && selected.index > item.index) {
    selection.select({ ...selected, index: selected.index - 1 });
  }
}
