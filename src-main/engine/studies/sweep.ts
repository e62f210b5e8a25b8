import { parameterName, parameterUnit } from '@shared/project/parameters';
import type { Project } from '@shared/project/project';
import { valuesOf, type Sweep } from '@shared/project/studies';
import type { SweepFields } from '@shared/study-results';
import { singleRun, type Plan } from './plan';

export function sweepPlan(sweep: Sweep, project: Project): Plan<SweepFields> {
  const parameters = sweep.parameters.map((parameter) => ({
    name: parameterName(parameter.path),
    unit: parameterUnit(project, parameter.path),
    values: valuesOf(parameter),
  }));
  const grid = parameters.reduce<number[][]>(
    (earlier, { values }) => values.flatMap((value) => earlier.map((own) => [...own, value])),
    [[]],
  );
  return {
    chains: grid.map((values) => singleRun({ values })),
    summarise(runs, warnings) {
      const answers = new Set(runs.map(({ peaks }) => JSON.stringify(peaks)));
      if (runs.length > 1 && answers.size === 1 && runs[0].ending === 'complete')
        warnings.push('No output changes. Check that the analysis depends on what is varied.');
      return { runs, parameters };
    },
  };
}
