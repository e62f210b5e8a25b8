import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import { useProject } from '../../project/store';

export const historyIn = (draft: Project, index: number): TimeHistoryAnalysis =>
  draft.analyses![index] as TimeHistoryAnalysis;

export function editHistory(index: number, label: string, recipe: (analysis: TimeHistoryAnalysis) => unknown): void {
  useProject().edit(label, (draft) => recipe(historyIn(draft, index)));
}
