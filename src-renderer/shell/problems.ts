import type { FieldPath, Problem } from '@shared/problems';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import { revealField } from '../ui/reveal';
import { useSelection, type Selection } from './selection';

/** The item of the tree that holds a field. */
export function ownerOf([list, index]: FieldPath): Selection {
  if (list === 'gravity') return { kind: 'model' };
  if (list === 'model' || list === 'damping' || list === 'loadCases' || list === 'outputs') return { kind: list };
  if (typeof index !== 'number') return { kind: 'project' };
  return { kind: list === 'signals' ? 'signal' : 'analysis', index };
}

/** Text that cannot be read, and then what the engine finds wrong. */
export function allProblems(): Problem[] {
  return [...useDrafts().problems, ...useProject().problems];
}

export function goToProblem({ path }: Problem): void {
  useSelection().select(ownerOf(path));
  void revealField(path);
}
