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
  suite: 'ground-motions.md#scaling',
  analysis: 'analyses.md',
  run: 'results.md',
  report: 'reports.md',
  lab: 'lab.md',
};

/** The page about what is on show. */
export function pageFor(selected: Selection | undefined, { model, analyses }: Project): string {
  if (!selected) return 'tutorial.md';
  if (selected.kind === 'model' && model.kind === 'plane') return 'drawing.md';
  return selected.kind === 'analysis' && isStudy(analyses![selected.index]) ? 'studies.md' : PAGES[selected.kind];
}
