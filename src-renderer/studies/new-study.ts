import { numbersAt } from '@shared/project/parameters';
import type { Project } from '@shared/project/project';
import { isStudy, type Ida, type Parameter, type SuiteStudy, type Sweep } from '@shared/project/studies';
import { uniqueId } from '../project/names';
import { variableNumbers } from './variable-numbers';

const USUAL_COUNT = 11;

export function shakenHistories({ analyses = [] }: Project): string[] {
  return analyses
    .filter(
      (analysis) => analysis.type === 'time-history' && analysis.excitations?.some(({ type }) => type === 'ground'),
    )
    .map(({ id }) => id);
}

export function plainAnalyses({ analyses = [] }: Project): string[] {
  return analyses.filter((analysis) => !isStudy(analysis)).map(({ id }) => id);
}

const overSuite = (project: Project): { analysis: string; suite: string } => ({
  analysis: shakenHistories(project)[0] ?? '',
  suite: project.suites?.[0]?.id ?? '',
});

export function newSuiteStudy(project: Project): SuiteStudy {
  return { id: uniqueId('records', project.analyses), type: 'suite', ...overSuite(project) };
}

export function newIda(project: Project): Ida {
  const limitStates = [
    { id: 'Damage', drift: 0.01 },
    { id: 'Severe damage', drift: 0.025 },
  ];
  return {
    id: uniqueId('IDA', project.analyses),
    type: 'ida',
    ...overSuite(project),
    measure: 'sa',
    step: 0.25,
    most: 5,
    limitStates,
  };
}

/** From half the present value to twice it. */
export function parameterAt(project: Project, path: Parameter['path']): Parameter {
  const [present] = numbersAt(project, path);
  const [from, to] = (present ? [present / 2, 2 * present] : [0, 1]).map((value) => Number(value.toPrecision(3)));
  return { path, values: { from, to, count: USUAL_COUNT } };
}

/** Starts with a damper, where the model has one. */
export function newSweep(project: Project): Sweep {
  const analysis = shakenHistories(project)[0] ?? plainAnalyses(project)[0] ?? '';
  const paths = variableNumbers(project, analysis);
  const path = paths.find((each) => each.at(-1) === 'c') ?? paths[0] ?? [];
  return { id: uniqueId('sweep', project.analyses), type: 'sweep', analysis, parameters: [parameterAt(project, path)] };
}
