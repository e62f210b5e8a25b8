import { plural } from '@shared/format';
import type { Problem } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { loadCasesUsedBy, signalsNeededBy } from '@shared/project/inputs';
import { storeyCount } from '@shared/project/levels';
import type { Probe } from '@shared/project/outputs';
import type { Project } from '@shared/project/project';
import { isStudy } from '@shared/project/studies';
import { withBases } from '@shared/project/variations';
import { checkDamping } from './damping';
import { ItemCheck, checkIds } from './findings';
import { checkLoadCase, checkStatic } from './loads';
import { checkMatrices } from './matrices';
import { checkGravity, checkNonlinearHistory, checkPushover } from './nonlinear';
import { checkNumber, type Places } from './places';
import { checkPlane } from './plane';
import { checkShearBuilding } from './shear-building';
import { checkSize } from './size';
import { checkFrequencyResponse, checkResponseSpectrum } from './spectral';
import { checkStudy } from './studies';
import { checkTimeHistory } from './time-history';

/** One slip in a large mesh can be a problem of every element. */
const MOST_PROBLEMS = 50;

function checkModel(problems: Problem[], { model }: Project): Places {
  const check = new ItemCheck(problems, 'Model', ['model']);
  switch (model.kind) {
    case 'shear-building':
      return checkShearBuilding(check, model);
    case 'matrices':
      return checkMatrices(check, model);
    case 'plane':
      return checkPlane(check, model);
  }
}

function checkPlace(check: ItemCheck, probe: Probe, { model }: Project, places: Places): void {
  if ('node' in probe) places.checkDof(check, probe, probe.quantity === 'reaction' ? 'support' : 'any');
  else if ('storey' in probe) checkNumber(check, 'storey', probe.storey, storeyCount(model), 'storeys');
  else if ('element' in probe) places.checkElement(check, probe);
  else places.checkDirection(check, probe.direction);
}

function checkAnalysis(check: ItemCheck, analysis: Analysis, project: Project, places: Places): void {
  if (isStudy(analysis)) return checkStudy(check, analysis, project);
  if (analysis.type !== 'static' && project.model.kind === 'plane' && places.mostModes === 0) {
    check.refuse('the model has no mass. Give a material a density, or a node a mass.');
  }
  switch (analysis.type) {
    case 'static':
      return checkStatic(check, analysis, project, places);
    case 'pushover':
      return checkPushover(check, analysis, project, places);
    case 'modal':
      return check.positive('the number of modes', analysis.modes, 'modes');
    case 'time-history':
      checkNonlinearHistory(check, analysis, project);
      return checkTimeHistory(check, analysis, project, places);
    case 'response-spectrum':
      return checkResponseSpectrum(check, analysis, project, places);
    case 'frequency-response':
      return checkFrequencyResponse(check, analysis, project, places);
  }
}

/**
 * The sense of a project, which decides whether it runs: its model, damping and outputs, and the given analyses.
 * A signal's own fields are checked when it is sampled.
 */
export function checkProject(project: Project, chosen: Analysis[] = project.analyses ?? []): Problem[] {
  const excess = checkSize(project.model);
  if (excess.length > 0) return excess;
  const analyses = withBases(project, chosen);
  const { damping, loadCases = [], signals = [], outputs = [], analyses: all = [] } = project;
  const problems: Problem[] = [];
  const places = checkModel(problems, project);
  if (damping) checkDamping(new ItemCheck(problems, 'Damping', ['damping']), damping, places);

  const usedBy = (uses: (analysis: Analysis) => string[]) => (id: string) =>
    analyses.length === all.length || analyses.flatMap(uses).includes(id);
  checkIds(
    problems,
    'Signal',
    ['signals'],
    signals,
    usedBy((analysis) => signalsNeededBy(project, analysis)),
  );
  const isCaseUsed = usedBy((analysis) => loadCasesUsedBy(project, analysis));
  checkGravity(new ItemCheck(problems, 'Gravity', ['gravity']), project);
  checkIds(problems, 'Load case', ['loadCases'], loadCases, isCaseUsed);
  loadCases.forEach((loadCase, index) => {
    if (!isCaseUsed(loadCase.id)) return;
    checkLoadCase(new ItemCheck(problems, `Load case "${loadCase.id}"`, ['loadCases', index]), loadCase, places);
  });
  checkIds(problems, 'Output', ['outputs'], outputs);
  outputs.forEach((output, index) => {
    checkPlace(new ItemCheck(problems, `Output "${output.id}"`, ['outputs', index]), output, project, places);
  });

  const isChosen = (id: string): boolean => analyses.some((analysis) => analysis.id === id);
  checkIds(problems, 'Analysis', ['analyses'], all, isChosen);
  all.forEach((analysis, index) => {
    if (!isChosen(analysis.id)) return;
    checkAnalysis(new ItemCheck(problems, `Analysis "${analysis.id}"`, ['analyses', index]), analysis, project, places);
  });
  if (problems.length <= MOST_PROBLEMS) return problems;
  const rest = `${plural(problems.length - MOST_PROBLEMS, 'more problem')} will be listed once these are mended.`;
  return [...problems.slice(0, MOST_PROBLEMS), { ...problems[MOST_PROBLEMS], message: rest }];
}

/** Whether a probe names a place that the model has. */
export function checkProbe(project: Project, probe: Probe): Problem[] {
  const problems: Problem[] = [];
  checkPlace(new ItemCheck(problems, 'The history', ['probe']), probe, project, checkModel([], project));
  return problems;
}
