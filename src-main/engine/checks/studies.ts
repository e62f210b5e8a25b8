import { plural } from '@shared/format';
import { DEFAULT_COLLAPSE_DRIFT, type TimeHistoryAnalysis } from '@shared/project/analyses';
import { byId } from '@shared/project/items';
import { storeyCount } from '@shared/project/levels';
import { numbersAt, parameterName } from '@shared/project/parameters';
import type { Project } from '@shared/project/project';
import { isStudy, type Ida, type Parameter, type Study, type SuiteStudy, type Sweep } from '@shared/project/studies';
import { baseOf } from '@shared/project/variations';
import { refuseUnknown, type ItemCheck } from './findings';
import { checkSuite } from './targets';

const MOST_RUNS = 100_000;
const MOST_INTENSITIES = 500;

function checkOverSuite(check: ItemCheck, study: SuiteStudy | Ida, project: Project): void {
  const known = byId(project.suites);
  const suite = known.get(study.suite) ?? refuseUnknown(check, 'suite', study.suite, known, 'suite');
  if (suite) checkSuite(check.within(['suite']), { id: suite.id, signals: suite.signals }, project);
  const base = baseOf(project, study);
  if (
    base &&
    (base.type !== 'time-history' || base.excitations?.filter(({ type }) => type === 'ground').length !== 1)
  ) {
    check.refuse(`"${base.id}" must be a time history with one ground motion, for the suite's to replace.`, 'analysis');
  }
}

function checkIda(check: ItemCheck, ida: Ida, project: Project): void {
  const { step, most, period, resolution, limitStates = [] } = ida;
  if (storeyCount(project.model) === 0)
    check.refuse('it measures storey drift, and the model has no storeys. Give a plane model its levels.');
  check.positive('the step of intensity', step, 'step');
  if (step > 0)
    check.range(
      'the highest intensity',
      most,
      () => most >= step && most / step <= MOST_INTENSITIES,
      `from 1 to ${MOST_INTENSITIES} steps`,
      'most',
    );
  check.range('the period', period, (value) => value >= 0.001 && value <= 100, 'from 0.001 to 100 s', 'period');
  check.range(
    'the resolution',
    resolution,
    (value) => value >= 0.001 && value < 1,
    'from 0.001 to below 1; 5% is 0.05',
    'resolution',
  );
  const collapse = (baseOf(project, ida) as TimeHistoryAnalysis | undefined)?.collapseDrift ?? DEFAULT_COLLAPSE_DRIFT;
  limitStates.forEach(({ id, drift }, k) => {
    check.range(
      `the drift ratio of "${id}"`,
      drift,
      () => drift > 0 && drift <= collapse,
      `above 0 and at most that of collapse, ${collapse}; 2% is 0.02`,
      'limitStates',
      k,
      'drift',
    );
    if (limitStates.findIndex((other) => other.id === id) < k || ['', 'Collapse'].includes(id.trim()))
      check.refuse(`limit state ${k + 1} needs a name of its own.`, 'limitStates', k, 'id');
  });
}

function checkParameter(check: ItemCheck, { path, values }: Parameter, project: Project): void {
  if (path[0] === 'version' || numbersAt(project, path).length === 0) {
    check.refuse(
      `the project has no number at "${parameterName(path)}". Choose one that it has, or give that field a value first.`,
      'path',
    );
  }
  if (Array.isArray(values))
    return values.length > 0 ? undefined : check.refuse('it has no values. List some.', 'values');
  check.range('the number of values', values.count, (count) => count >= 2, '2 or more', 'values', 'count');
  if (values.log && !(values.from > 0 && values.to > 0))
    check.refuse('values of equal ratio must be above zero.', 'values', 'from');
}

function checkSweep(check: ItemCheck, { parameters }: Sweep, project: Project): void {
  if (parameters.length < 1 || parameters.length > 2)
    check.refuse(`it varies ${plural(parameters.length, 'number')}, but must vary one or two.`, 'parameters');
  if (parameters.length === 2 && String(parameters[0].path) === String(parameters[1].path))
    check.refuse('it varies the same number twice. Choose another.', 'parameters', 1, 'path');
  parameters.forEach((parameter, k) => checkParameter(check.within(['parameters', k]), parameter, project));
  const runs = parameters.reduce(
    (product, { values }) => product * (Array.isArray(values) ? values.length : values.count),
    1,
  );
  if (runs > MOST_RUNS)
    check.refuse(
      `it makes ${plural(runs, 'run')}, and the limit is ${plural(MOST_RUNS, 'run')}. Take fewer values.`,
      'parameters',
    );
}

export function checkStudy(check: ItemCheck, study: Study, project: Project): void {
  if (!baseOf(project, study)) {
    refuseUnknown(
      check,
      'plain analysis',
      study.analysis,
      byId(project.analyses?.filter((other) => !isStudy(other))),
      'analysis',
    );
  }
  if (study.type === 'sweep') return checkSweep(check, study, project);
  checkOverSuite(check, study, project);
  if (study.type === 'ida') checkIda(check, study, project);
}
