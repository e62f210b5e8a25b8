import type { FieldPath } from '@shared/problems';
import { useDrafts } from '../project/drafts';
import { follow, setOptional } from '../project/paths';
import { useProject } from '../project/store';

/** Sets the field at `path` of the project, or removes it for undefined, as one step of undo. */
export function setField(label: string, path: FieldPath, value: unknown): void {
  useProject().edit(label, (draft) =>
    setOptional(follow(draft, path.slice(0, -1)).value as Record<string | number, unknown>, path.at(-1)!, value),
  );
}

/** What a control needs to show and change the field at `path`, for `v-bind`. */
export function bound<Value>(
  label: string,
  path: FieldPath,
  value: Value,
): { modelValue: Value; path: FieldPath; 'onUpdate:modelValue'(value: Value): void } {
  return { modelValue: value, path, 'onUpdate:modelValue': (next) => setField(label, path, next) };
}

const listAt = (path: FieldPath): unknown[] => (follow(useProject().project, path).value as unknown[]) ?? [];

export function addRow(noun: string, list: FieldPath, item: unknown): void {
  setField(`Add ${noun}`, list, [...listAt(list), item]);
}

export function removeRow(noun: string, list: FieldPath, row: number): void {
  useDrafts().spliced(list, row, 1, 0, () => setField(`Remove ${noun}`, list, listAt(list).toSpliced(row, 1)));
}
