import type { Analysis } from '@shared/project/analyses';
import { addSignal } from '../motions/new-signal';
import { useProject } from '../project/store';
import { addAnalysis } from '../shell/items';
import { plainAnalyses, shakenHistories } from '../studies/new-study';
import { addSuite } from '../suites/new-suite';
import { ANALYSIS_TYPES } from './types';

/** Adds an analysis that is ready to run, with the signal, time history or suite that it needs, and selects it. */
export function addNewAnalysis(type: Analysis['type']): void {
  const store = useProject();
  const needsSuite = type === 'suite' || type === 'ida';
  const needsHistory = needsSuite
    ? shakenHistories(store.project).length === 0
    : type === 'sweep' && plainAnalyses(store.project).length === 0;
  if (needsHistory) addNewAnalysis('time-history');
  if (needsSuite && !store.project.suites?.length) addSuite();
  if (type === 'time-history' && !store.project.signals?.length) addSignal('synthetic');
  addAnalysis(ANALYSIS_TYPES[type].create(store.project, store.preview));
}
