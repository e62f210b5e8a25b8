import { formatPercent, plural } from '../../../format';
import type { IdaResult, StudyResult } from '../../../results';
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

/** A capacity below a motion's first run lies on a straight line from zero, which the real curve need not follow. */
function intensityCheck({ runs, fragilities }: IdaResult): Check {
  const lowest = new Map<string | undefined, number>();
  for (const { signal, intensity } of runs) lowest.set(signal, Math.min(lowest.get(signal) ?? Infinity, intensity!));
  const early = fragilities.flatMap(({ id, capacities }) => {
    const below = capacities.filter(
      ({ signal, outcome, intensity }) => outcome === 'reached' && intensity < lowest.get(signal)!,
    );
    return below.length > 0 ? [`"${id}" for ${plural(below.length, 'motion')}`] : [];
  });
  return {
    title: 'Step of intensity',
    verdict: verdictOf(early.length === 0),
    value: early.length === 0 ? 'Fine enough' : 'Too coarse',
    detail:
      early.length === 0
        ? 'No motion passes a limit state at its lowest run.'
        : `The lowest run already passes ${early.join(', and ')}. Those capacities are only interpolated from zero: use a smaller step.`,
  };
}

export function studyChecks(result: StudyResult): Check[] {
  const { runs, counts, type } = result;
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
    ...(result.type === 'ida' ? [intensityCheck(result)] : []),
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
          detail: `Of the worst output’s peak in the worst complete run. Up to ${formatPercent(ACCEPTED_ERROR)} is accepted.`,
        },
    {
      title: 'Energy imbalance',
      verdict: verdictOf(imbalance <= ACCEPTED_IMBALANCE),
      value: smallPercent(imbalance),
      detail: 'In the worst complete run, as a share of its largest input.',
    },
  ];
}
