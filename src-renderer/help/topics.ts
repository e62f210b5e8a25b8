import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import { isStudy } from '@shared/project/studies';
import { ref } from 'vue';
import type { Selection } from '../shell/selection';

/** The page of the manual that is open, as "lab.md" or "lab.md#methods". */
export const helpPage = ref<string>();

const PAGES: Record<Selection['kind'], string> = {
  project: 'modelling.md',
  model: 'modelling.md',
  damping: 'analyses.md#damping',
  loadCases: 'modelling.md#load-cases',
  outputs: 'modelling.md#outputs-and-analyses',
  signal: 'motions-window.md',
  spectrum: 'ground-motions.md#design-spectra',
  suite: 'motions-window.md#suites',
  analysis: 'analyses.md',
  run: 'results.md',
  report: 'reports.md',
  lab: 'lab.md',
};

/** The page about what is on show. `analysis` is the one that is selected, or whose result is. */
export function pageFor(selected: Selection | undefined, { model }: Project, analysis?: Analysis): string {
  if (!selected) return 'tutorial.md';
  if (selected.kind === 'model' && model.kind === 'plane') return 'drawing.md';
  return analysis && isStudy(analysis) ? 'studies.md' : PAGES[selected.kind];
}
