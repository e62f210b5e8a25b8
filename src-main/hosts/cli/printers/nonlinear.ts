import { formatNumber, plural } from '@shared/format';
import type { Project } from '@shared/project/project';
import { springName } from '@shared/project/springs';
import type { NonlinearSummary } from '@shared/results';
import { unitLabel } from '@shared/units';
import { formatTable, heading } from '../table';

const MOST_LISTED = 30;

/** `progressUnit` is that of `yieldsAt`. */
export function nonlinearBlocks(
  summary: NonlinearSummary | undefined,
  { model, units }: Project,
  progressUnit: string,
): string[] {
  if (!summary) return [];
  const { springs, iterations } = summary;
  const yielded = springs.filter(({ yieldsAt }) => yieldsAt !== null);
  const rows = yielded
    .slice(0, MOST_LISTED)
    .map((spring) => [springName(model, spring), spring.yieldsAt, spring.ductility, spring.dissipated]);
  const headings = [
    'Place',
    heading('First at', progressUnit),
    'Ductility',
    heading('Dissipated', unitLabel('energy', units)),
  ];
  const laws = springs.filter(({ kind }) => kind === 'law').length;
  const greatest = yielded.reduce((most, { ductility }) => Math.max(most, ductility ?? 0), 0);
  return [
    [
      `${yielded.length} of ${plural(laws, 'nonlinear law')} yielded or made contact` +
        (greatest > 0 ? `; the greatest ductility is ${formatNumber(greatest, 3)}` : ''),
      rows.length > 0 ? formatTable(headings, rows) : '',
      yielded.length > MOST_LISTED ? 'Add --json for the rest.' : '',
    ]
      .filter(Boolean)
      .join('\n'),
    `Iterations: ${iterations.total} in all, and ${iterations.most} at most in a step; ${plural(iterations.cutSteps, 'step')} cut`,
  ];
}
