import { PROFILED, STATISTICS, type Statistics, type StudyRun, type SuiteFields } from '@shared/study-results';
import { singleRun, type Plan } from './plan';
import { statisticsOf } from './statistics';

function profilesOf(complete: StudyRun[]): SuiteFields['profiles'] {
  const elevation = complete[0]?.storeys?.elevation;
  if (!elevation) return undefined;
  const profiles = PROFILED.map((name) => {
    const byStorey = elevation.map((_, storey) => statisticsOf(complete.map(({ storeys }) => storeys![name]![storey])));
    return [
      name,
      Object.fromEntries(STATISTICS.map((key) => [key, byStorey.map((own) => own[key])])) as Statistics<number[]>,
    ];
  });
  return { elevation, ...Object.fromEntries(profiles) };
}

export function suitePlan(motions: string[]): Plan<SuiteFields> {
  return {
    chains: motions.map((signal) => singleRun({ signal })),
    summarise(runs, warnings) {
      const complete = runs.filter(({ ending }) => ending === 'complete');
      if (complete.length < runs.length)
        warnings.push(
          `The statistics are of the ${complete.length} runs that reached their end, and so are likely to be too low.`,
        );
      const statistics = Object.entries(complete[0]?.peaks ?? {}).map(([id, { unit }]) => [
        id,
        { ...statisticsOf(complete.map(({ peaks }) => peaks[id].value)), unit },
      ]);
      return { runs, statistics: Object.fromEntries(statistics), profiles: profilesOf(complete) };
    },
  };
}
