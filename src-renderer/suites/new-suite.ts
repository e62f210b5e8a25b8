import { shallowRef } from 'vue';
import { isMotion } from '../analyses/new-analysis';
import { uniqueId } from '../project/names';
import { useProject } from '../project/store';
import { useSelection } from '../shell/selection';
import { usualPeriods } from '../spectra/periods';

/** While the dialog that generates motions is open: the id of the target that it starts with, if there is one. */
export const generatingFor = shallowRef<string>();

/** Adds a suite of the project's motions, and selects it. Beside records, a new project's own synthetic one is left out. */
export function addSuite(target = useProject().project.spectra?.[0]?.id): void {
  const store = useProject();
  const { signals = [], suites = [] } = store.project;
  const motions = signals.filter(isMotion);
  const meant = motions.filter(({ type, processing }) => type !== 'synthetic' || processing?.length);
  const suite = {
    id: uniqueId('suite', suites),
    signals: (meant.length > 1 ? meant : motions).map(({ id }) => id),
    ...(target !== undefined && { target }),
    periods: usualPeriods(store.preview),
  };
  store.edit('Add suite', (draft) => (draft.suites ??= []).push(suite));
  useSelection().select({ kind: 'suite', index: suites.length });
}
