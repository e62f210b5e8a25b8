import type { Project } from '@shared/project/project';
import { undrafted } from './undrafted';

/** The field by which other items refer to an item. Nodes are also referred to by the lists called `nodes`. */
export type Referent = 'node' | 'element' | 'material' | 'section' | 'case';

/** The same value, not a copy, where nothing in it has changed. */
function renamed(value: unknown, keys: string[], names: Map<string, string>, isReference = false): unknown {
  if (typeof value === 'string') return isReference ? (names.get(value) ?? value) : value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => renamed(item, keys, names, isReference));
    return items.some((item, index) => item !== value[index]) ? items : value;
  }
  let result = value as Record<string, unknown>;
  for (const key in result) {
    const next = renamed(result[key], keys, names, keys.includes(key));
    if (next !== result[key]) result = { ...result, [key]: next };
  }
  return result;
}

/** Points every reference to one of the old `names` at the new one, in the draft of an edit. */
export function renameReferences(draft: Project, referent: Referent, names: Map<string, string>): void {
  if (names.size === 0) return;
  const keys = referent === 'node' ? ['node', 'nodes'] : [referent];
  function update<Owner extends object>(owner: Owner, lists: (keyof Owner)[]): void {
    for (const list of lists) {
      const before = undrafted(owner[list]);
      const after = renamed(before, keys, names);
      if (after !== before) owner[list] = after as Owner[keyof Owner];
    }
  }
  if (draft.model.kind === 'plane') update(draft.model, ['elements', 'ties', 'regions']);
  update(draft, ['loadCases', 'gravity', 'outputs', 'analyses']);
}

/**
 * The ids that an edit has replaced, row by row. One that is still in the list, or that gave way to one that was there
 * already, has only changed places, as when a table is pasted in another order. Its references must stay as they are.
 */
export function renamesBetween(
  before: readonly { id: string }[],
  after: readonly { id: string }[],
): Map<string, string> {
  const rows = [...before.keys()].filter((row) => before[row].id !== after[row].id);
  if (rows.length === 0) return new Map();
  const [old, now] = [before, after].map((items) => new Set(items.map(({ id }) => id)));
  const replaced = rows.filter((row) => !now.has(before[row].id) && !old.has(after[row].id));
  return new Map(replaced.map((row) => [before[row].id, after[row].id]));
}
