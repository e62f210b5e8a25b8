import type { Project } from '@shared/project/project';

/** `wanted`, or "wanted 2", "wanted 3", … if an item has that id already. */
export function uniqueId(wanted: string, items: readonly { id: string }[] = []): string {
  const taken = new Set(items.map(({ id }) => id));
  const stem = wanted.replace(/ \d+$/, '');
  let id = wanted;
  for (let count = 2; taken.has(id); count++) id = `${stem} ${count}`;
  return id;
}

const takenIds = new WeakMap<object, { ids: Set<string>; count: number }>();

/** The first free one of "stem1", "stem2", … from the list's length on. It stays quick while a paste grows the list. */
export function numberedId(stem: string, items: readonly { id: string }[]): string {
  const taken = takenIds.get(items) ?? { ids: new Set<string>(), count: 0 };
  takenIds.set(items, taken);
  while (taken.count < items.length) taken.ids.add(items[taken.count++].id);
  let number = items.length + 1;
  while (taken.ids.has(stem + number)) number++;
  return stem + number;
}

/** Why item `index` cannot take this id, if it cannot. */
export function idRefusal(id: string, items: readonly { id: string }[] | undefined, index: number): string | undefined {
  if (id.trim() === '') return 'A name cannot be empty. Type one.';
  const taken = items?.some((item, other) => other !== index && item.id === id.trim());
  return taken ? `The name "${id.trim()}" is in use. Choose another.` : undefined;
}

/** Renames a signal and every reference to it, in the draft of an edit. */
export function renameSignal(draft: Project, index: number, id: string): void {
  const signal = draft.signals![index];
  for (const analysis of draft.analyses ?? []) {
    if (analysis.type === 'response-spectrum' && analysis.spectrum.type === 'signal') {
      if (analysis.spectrum.signal === signal.id) analysis.spectrum.signal = id;
    }
    if (analysis.type !== 'time-history') continue;
    for (const excitation of analysis.excitations ?? []) {
      if (excitation.signal === signal.id) excitation.signal = id;
    }
  }
  signal.id = id;
}
