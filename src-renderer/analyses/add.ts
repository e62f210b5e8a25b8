import type { Analysis } from '@shared/project/analyses';
import { addSignal } from '../motions/new-signal';
import { useProject } from '../project/store';
import { addAnalysis } from '../shell/items';
import { ANALYSIS_TYPES } from './types';

/** Adds an analysis that is ready to run, and selects it. A history needs a signal, so it brings one if there is none. */
export function addNewAnalysis(type: Analysis['type']): void {
  const store = useProject();
  if (type === 'time-history' && !store.project.signals?.length) addSignal('synthetic');
  addAnalysis(ANALYSIS_TYPES[type].create(store.project, store.preview));
}
