import type { FieldPath, Problem } from '@shared/problems';
import { reactive } from 'vue';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import { revealField } from '../ui/reveal';
import { LISTS, useSelection, type Selection } from './selection';

/** The item of the tree that holds a field. */
export function ownerOf([list, index]: FieldPath): Selection {
  if (list === 'gravity') return { kind: 'model' };
  if (list === 'model' || list === 'damping' || list === 'loadCases' || list === 'outputs') return { kind: list };
  const kind = (Object.keys(LISTS) as (keyof typeof LISTS)[]).find((each) => LISTS[each] === list);
  return kind && typeof index === 'number' ? { kind, index } : { kind: 'project' };
}

/** Text that cannot be read, and then what the engine finds wrong. */
export function allProblems(): Problem[] {
  return [...useDrafts().problems, ...useProject().problems];
}

export function isBlankSheet(): boolean {
  const { model } = useProject().project;
  return model.kind === 'plane' && model.nodes.length + model.elements.length === 0 && !model.regions?.length;
}

/** Those to flag unasked. That a blank sheet has nothing to analyse is no mistake of the user's. */
export function flaggedProblems(): Problem[] {
  if (!isBlankSheet()) return allProblems();
  const isOfBlank = ({ path }: Problem): boolean => path[0] === 'analyses' || (path[0] === 'model' && path.length <= 2);
  return [...useDrafts().problems, ...useProject().problems.filter((problem) => !isOfBlank(problem))];
}

export function goToProblem({ path }: Problem): void {
  useSelection().select(ownerOf(path));
  void revealField(path);
}

const PLACES: Record<string, string> = {
  model: 'Model',
  gravity: 'Gravity',
  damping: 'Damping',
  loadCases: 'Load cases',
  outputs: 'Outputs',
  signals: 'Motions',
  spectra: 'Spectra',
  suites: 'Suites',
  analyses: 'Analyses',
};

/** The part of the project that a problem is in, in a word or two. */
export function placeOfProblem({ path }: Problem): string {
  return PLACES[path[0]] ?? 'Project';
}

/** `calls` counts the times that the panel was asked for, each of which gives it the keyboard. */
export const problemsPanel = reactive({ isOpen: false, calls: 0 });

export function showProblems(): void {
  problemsPanel.isOpen = true;
  problemsPanel.calls++;
}
