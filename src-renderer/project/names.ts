import type { Step } from '@shared/project/processing';
import type { Project } from '@shared/project/project';
import { isStudy } from '@shared/project/studies';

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

const stepsOf = ({ signals = [] }: Project): Step[] => signals.flatMap(({ processing = [] }) => processing);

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
  for (const step of stepsOf(draft)) if (step.type === 'rotate' && step.with === signal.id) step.with = id;
  for (const suite of draft.suites ?? []) {
    if (suite.signals.includes(signal.id)) suite.signals = suite.signals.map((old) => (old === signal.id ? id : old));
  }
  signal.id = id;
}

/** Renames a design spectrum and every reference to it, in the draft of an edit. */
export function renameSpectrum(draft: Project, index: number, id: string): void {
  const spectrum = draft.spectra![index];
  for (const analysis of draft.analyses ?? []) {
    if (analysis.type !== 'response-spectrum' || analysis.spectrum.type !== 'design') continue;
    if (analysis.spectrum.spectrum === spectrum.id) analysis.spectrum.spectrum = id;
  }
  for (const user of [...stepsOf(draft), ...(draft.suites ?? [])]) {
    if ('target' in user && user.target === spectrum.id) user.target = id;
  }
  spectrum.id = id;
}

/** Makes the studies and the report name an item of a list by its new id, in the draft of an edit. */
export function followInStudies(draft: Project, list: string, old: string, id: string): void {
  for (const study of draft.analyses?.filter(isStudy) ?? []) {
    if (list === 'analyses' && study.analysis === old) study.analysis = id;
    if (list === 'suites' && 'suite' in study && study.suite === old) study.suite = id;
    for (const { path } of study.type === 'sweep' ? study.parameters : [])
      if (path[0] === list && path[1] === old) path[1] = id;
  }
  const omitted = draft.report?.omitAnalyses;
  if (list === 'analyses' && omitted?.includes(old)) omitted[omitted.indexOf(old)] = id;
}
