import { formatPercent, plural } from '../../../format';
import type { StudyResult } from '../../../results';
import { type RunSummary, type StudyRun } from '../../../study-results';
import type { Table, TableColumn } from '../../../tables';
import { ACCEPTED_ERROR, ACCEPTED_IMBALANCE } from '../../../thresholds';
import type { ChartAxis } from '../../charts/chart';
import { smallPercent, verdictOf, type Check } from '../trust';

const ENDINGS: Record<RunSummary['ending'], string> = {
  complete: 'Complete',
  collapse: 'Collapse',
  'not-converged': 'Did not converge',
  failed: 'Failed',
};
export const STATISTIC_TITLES = { mean: 'Mean', p16: '16%', median: 'Median', p84: '84%', max: 'Maximum' };

export const left = (title: string): TableColumn => ({ title, align: 'left' });
export const percent = (ratio: number | undefined): number | undefined => ratio && 100 * ratio;

/** What the runs have a peak of, with its unit. */
export function peakUnits({ runs }: StudyResult): Map<string, string> {
  return new Map(runs.flatMap(({ peaks }) => Object.entries(peaks).map(([id, { unit }]) => [id, unit])));
}

/** A row for each run, in the result's order. `intensity` heads that column in an IDA. */
export function runTable(result: StudyResult, intensity?: ChartAxis): Table {
  const outputs = [...peakUnits(result)];
  const hasDrift = result.runs.some(({ driftRatio }) => driftRatio !== undefined);
  const own =
    result.type === 'sweep'
      ? result.parameters.map(({ name, unit }) => ({ title: name, unit, digits: 6 }))
      : [left('Motion')];
  const scaling = intensity ? [{ title: intensity.title, unit: intensity.unit }, { title: 'Factor' }] : [];
  return {
    label: 'Runs',
    columns: [
      ...own,
      ...scaling,
      left('Ending'),
      ...(hasDrift ? [{ title: 'Drift ratio', unit: '%' }] : []),
      ...outputs.map(([title, unit]) => ({ title, unit })),
      { title: 'Warnings' },
    ],
    rows: result.runs.map((run) => [
      ...(run.values ?? [run.signal]),
      ...(intensity ? [run.intensity, run.factor] : []),
      ENDINGS[run.ending],
      ...(hasDrift ? [percent(run.driftRatio)] : []),
      ...outputs.map(([id]) => peakIn(run, id)),
      run.warnings.length,
    ]),
  };
}

export const peakIn = ({ peaks }: StudyRun, id: string): number | undefined =>
  Object.hasOwn(peaks, id) ? peaks[id].value : undefined;

export function studyChecks({ runs, counts, type }: StudyResult): Check[] {
  const complete = runs.filter(({ ending }) => ending === 'complete');
  const worst = (key: 'estimatedError' | 'imbalance'): number | undefined =>
    complete.length > 0 && complete.every((run) => run[key] !== undefined)
      ? complete.reduce((most, run) => Math.max(most, run[key]!), 0)
      : undefined;
  const [error, imbalance] = [worst('estimatedError'), worst('imbalance')];
  const lost = counts['not-converged'] + counts.failed;
  const checks: Check[] = [
    {
      title: 'Runs with an answer',
      verdict: lost > 0 ? 'failed' : verdictOf(type === 'ida' || counts.collapse === 0),
      value: `${runs.length - lost} of ${runs.length}`,
      detail: `${counts.complete} complete and ${plural(counts.collapse, 'collapse')}; ${counts['not-converged']} did not converge; ${counts.failed} failed.`,
    },
  ];
  if (imbalance === undefined) return checks;
  return [
    ...checks,
    error === undefined
      ? {
          title: 'Estimated error',
          verdict: 'unknown',
          value: 'Unknown',
          detail: 'Give the time history an automatic step, or have it estimate its error.',
        }
      : {
          title: 'Estimated error',
          verdict: verdictOf(error <= ACCEPTED_ERROR),
          value: smallPercent(error),
          detail: `Of the worst output’s peak in the worst run. Up to ${formatPercent(ACCEPTED_ERROR)} is accepted.`,
        },
    {
      title: 'Energy imbalance',
      verdict: verdictOf(imbalance <= ACCEPTED_IMBALANCE),
      value: smallPercent(imbalance),
      detail: 'In the worst run, as a share of its largest input.',
    },
  ];
}
