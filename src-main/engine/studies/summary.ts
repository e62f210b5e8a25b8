import { plural } from '@shared/format';
import type { AnalysisResult } from '@shared/results';
import { PROFILED, type RunSummary, type StudyRun } from '@shared/study-results';

const PERIODS_KEPT = 3;
const MOST_KINDS_OF_WARNING = 8;

function peaksOf(result: Exclude<AnalysisResult, { status: 'failed' }>): RunSummary['peaks'] {
  if (result.type === 'modal') {
    return Object.fromEntries(
      result.periods
        .slice(0, PERIODS_KEPT)
        .flatMap((value, k) => (value === null ? [] : [[`T${k + 1}`, { value, unit: 's' }]])),
    );
  }
  const outputs: Record<string, ({ peak: number } | { value: number }) & { unit: string }> =
    'outputs' in result ? result.outputs : {};
  return Object.fromEntries(
    Object.entries(outputs).map(([id, entry]) => [
      id,
      { value: 'peak' in entry ? entry.peak : entry.value, unit: entry.unit },
    ]),
  );
}

export function summaryOf(result: AnalysisResult): RunSummary {
  const { warnings } = result;
  if (result.status === 'failed') {
    return {
      ending: result.partial ? 'not-converged' : 'failed',
      error: result.error.replaceAll(`Analysis "${result.id}": `, ''),
      warnings,
      peaks: {},
    };
  }
  if ('collapse' in result && result.collapse) return { ending: 'collapse', warnings, peaks: {} };
  const storeys = 'storeys' in result ? result.storeys : undefined;
  return {
    ending: 'complete',
    warnings,
    peaks: peaksOf(result),
    ...(storeys && {
      storeys: {
        elevation: storeys.elevation,
        ...Object.fromEntries(PROFILED.flatMap((name) => (storeys[name] ? [[name, storeys[name]]] : []))),
      },
      driftRatio: Math.max(...storeys.driftRatio.map(Math.abs)),
    }),
    ...(result.type === 'time-history' && {
      imbalance: result.energy.imbalance,
      ...(result.step.estimatedError !== null && { estimatedError: result.step.estimatedError }),
    }),
  };
}

export function countsOf(runs: StudyRun[]): Record<RunSummary['ending'], number> {
  const counts = { complete: 0, collapse: 0, 'not-converged': 0, failed: 0 };
  for (const { ending } of runs) counts[ending]++;
  return counts;
}

/** Each kind of error and warning of the runs once, with how many gave it. Two differ in kind by more than their numbers and names. */
export function gatheredWarnings(runs: StudyRun[], expectsCollapse: boolean): string[] {
  const kinds = new Map<string, { first: string; verb: string; runs: Set<StudyRun> }>();
  for (const run of runs) {
    const own =
      run.error === undefined
        ? run.warnings.filter((warning) => !expectsCollapse || !warning.startsWith('Collapse:'))
        : [run.error];
    for (const first of own) {
      const key = first.replace(/"[^"]*"|-?\d[\d.,]*(e[-+]?\d+)?/g, '#');
      const verb = { 'not-converged': 'did not converge', failed: 'failed' }[run.ending as string] ?? 'warned';
      (kinds.get(key) ?? kinds.set(key, { first, verb, runs: new Set() }).get(key)!).runs.add(run);
    }
  }
  const lines = [...kinds.values()]
    .sort((a, b) => Number(a.verb === 'warned') - Number(b.verb === 'warned'))
    .map(
      ({ first, verb, runs: own }) =>
        `${own.size} of ${plural(runs.length, 'run')} ${verb}${own.size > 1 ? ', the first with' : ''}: ${first}`,
    );
  const more = lines.length - MOST_KINDS_OF_WARNING;
  return more > 0
    ? [...lines.slice(0, -more), `The table of runs has ${plural(more, 'more kind')} of warning.`]
    : lines;
}
