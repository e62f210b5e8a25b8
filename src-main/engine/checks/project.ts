import type { Problem } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { signalsUsedBy } from '@shared/project/inputs';
import type { Probe } from '@shared/project/outputs';
import type { Project } from '@shared/project/project';
import { checkDamping } from './damping';
import { ItemCheck, checkIds } from './findings';
import { checkMatrices } from './matrices';
import type { Places } from './places';
import { checkShearBuilding } from './shear-building';
import { checkTimeHistory } from './time-history';

function checkModel(problems: Problem[], { model }: Project): Places {
  const check = new ItemCheck(problems, 'Model', ['model']);
  switch (model.kind) {
    case 'shear-building':
      return checkShearBuilding(check, model);
    case 'matrices':
      return checkMatrices(check, model);
  }
}

function checkPlace(check: ItemCheck, probe: Probe, places: Places): void {
  if ('node' in probe) places.checkDof(check, probe, 'watched');
  else if ('element' in probe) places.checkElement(check, probe);
  else places.checkDirection(check, probe.direction);
}

function checkAnalysis(check: ItemCheck, analysis: Analysis, project: Project, places: Places): void {
  switch (analysis.type) {
    case 'modal':
      return check.positive('the number of modes', analysis.modes, 'modes');
    case 'time-history':
      return checkTimeHistory(check, analysis, project, places);
  }
}

/**
 * The sense of a project, which decides whether it runs: its model, damping and outputs, and the given analyses.
 * A signal's own fields are checked when it is sampled.
 */
export function checkProject(project: Project, analyses: Analysis[] = project.analyses ?? []): Problem[] {
  const { damping, signals = [], outputs = [], analyses: all = [] } = project;
  const problems: Problem[] = [];
  const places = checkModel(problems, project);
  if (damping) checkDamping(new ItemCheck(problems, 'Damping', ['damping']), damping, places);

  const used = analyses.flatMap(signalsUsedBy);
  checkIds(problems, 'Signal', ['signals'], signals, (id) => analyses.length === all.length || used.includes(id));
  checkIds(problems, 'Output', ['outputs'], outputs);
  outputs.forEach((output, index) => {
    checkPlace(new ItemCheck(problems, `Output "${output.id}"`, ['outputs', index]), output, places);
  });

  const isChosen = (id: string): boolean => analyses.some((analysis) => analysis.id === id);
  checkIds(problems, 'Analysis', ['analyses'], all, isChosen);
  all.forEach((analysis, index) => {
    if (!isChosen(analysis.id)) return;
    checkAnalysis(new ItemCheck(problems, `Analysis "${analysis.id}"`, ['analyses', index]), analysis, project, places);
  });
  return problems;
}

/** Whether a probe names a place that the model has. */
export function checkProbe(project: Project, probe: Probe): Problem[] {
  const problems: Problem[] = [];
  checkPlace(new ItemCheck(problems, 'The history', ['probe']), probe, checkModel([], project));
  return problems;
}
