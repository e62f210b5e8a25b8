import { formatNumber } from '@shared/format';
import type { Excitation, TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import { uniqueId } from '../project/names';

const historiesOf = (project: Project): TimeHistoryAnalysis[] =>
  (project.analyses ?? []).filter((analysis) => analysis.type === 'time-history');

const groundOf = ({ excitations }: TimeHistoryAnalysis): Excitation | undefined =>
  excitations?.find(({ type }) => type === 'ground');

/** How the project's analyses use a signal. */
export function usesOf(project: Project, id: string): Excitation['type'][] {
  const excitations = historiesOf(project).flatMap((analysis) => analysis.excitations ?? []);
  return excitations.filter(({ signal }) => signal === id).map(({ type }) => type);
}

/** The analyses that a new ground motion suits: those that have one already, and those that have no load at all. */
export function groundAnalyses(project: Project): TimeHistoryAnalysis[] {
  return historiesOf(project).filter(
    (analysis) => groundOf(analysis) || !(analysis.excitations?.length || analysis.initial?.length),
  );
}

const MOST_NAMED = 3;

/** What `applyGroundMotion` will do, with the settings that the motion inherits. */
export function describeGroundChange(project: Project): string {
  const described = groundAnalyses(project).map((analysis) => {
    const scale = groundOf(analysis)?.scale ?? 1;
    const kept = [
      ...(scale === 1 ? [] : [`scale of ${formatNumber(scale)}`]),
      ...(analysis.duration === undefined ? [] : [`duration of ${formatNumber(analysis.duration)} s`]),
    ];
    return { kept, text: `"${analysis.id}"${kept.length > 0 ? ` (keeping its ${kept.join(' and ')})` : ''}` };
  });
  if (described.length === 0) return 'Adds a time-history analysis under this motion.';
  const named = described.filter(({ kept }, index) => index < MOST_NAMED || kept.length > 0).map(({ text }) => text);
  const more = described.length - named.length;
  return `Applies to ${named.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`;
}

/** In the draft of an edit. Analyses of forces or free vibration are left alone. */
export function applyGroundMotion(draft: Project, signal: string): void {
  const excitation = (): Excitation => ({ type: 'ground', signal, direction: 'x' });
  const analyses = groundAnalyses(draft);
  for (const analysis of analyses) {
    const ground = groundOf(analysis);
    if (ground) ground.signal = signal;
    else analysis.excitations = [excitation()];
  }
  if (analyses.length > 0) return;
  const id = uniqueId('earthquake', draft.analyses);
  (draft.analyses ??= []).push({
    id,
    type: 'time-history',
    method: { name: 'average-acceleration' },
    dt: 'auto',
    excitations: [excitation()],
  });
}
