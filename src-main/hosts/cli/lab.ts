import { resolve } from 'node:path';
import { openProject } from '@main/projects/open';
import { parseShape } from '@main/projects/shape';
import { labTasks } from '@main/services/lab';
import { formatNumber, formatPercent } from '@shared/format';
import { USUAL_METHODS, traitsTable, trialsTable } from '@shared/lab';
import { badInput } from '@shared/problems';
import { describeMethod, methodSchema, type Method } from '@shared/project/methods';
import type { Project } from '@shared/project/project';
import { badFlag, namedSettings, numberOf, optionalNumberOf } from './flags';
import { print, printJson } from './output';
import { withProgress } from './progress';
import { formatLabelled } from './table';

interface LabFlags {
  method?: string[];
  only?: string;
  json?: boolean;
}

function methodsOf({ method }: LabFlags): Method[] | undefined {
  return method?.map(namedSettings).map(([name, settings]) => parseShape(methodSchema, { name, ...settings }));
}

async function historyIn(
  file: string,
  { only }: LabFlags,
): Promise<{ project: Project; file: string; analysis: string }> {
  const project = await openProject(file);
  const analysis = only ?? project.analyses?.find(({ type }) => type === 'time-history')?.id;
  if (analysis === undefined) throw badInput(`"${file}" has no time history. Add one to it.`);
  return { project, file: resolve(file), analysis };
}

export function methods(flags: LabFlags & { ratio: string }): void {
  const ratio = numberOf('ratio', flags.ratio);
  const findings = labTasks['lab.methods']({ methods: methodsOf(flags) ?? USUAL_METHODS, ratio });
  if (flags.json) printJson(findings);
  else print(formatLabelled(traitsTable(findings, ratio)));
}

export async function compare(file: string, flags: LabFlags): Promise<void> {
  const request = { ...(await historyIn(file, flags)), methods: methodsOf(flags) ?? USUAL_METHODS };
  const comparison = await withProgress(request.analysis, (report) => labTasks['lab.compare'](request, report));
  if (flags.json) return printJson(comparison);
  const { method, dt, error } = comparison.reference;
  print(formatLabelled(trialsTable(comparison)));
  print(
    `\nConverged solution: ${describeMethod(method)} at Δt = ${formatNumber(dt)} s, itself within about ${formatPercent(error)}`,
  );
}

export async function steps(file: string, flags: LabFlags & { dt?: string; steps: string }): Promise<void> {
  const count = numberOf('steps', flags.steps);
  if (!Number.isInteger(count) || count < 1 || count > 2000)
    throw badFlag('steps', flags.steps, 'a whole number from 1 to 2,000');
  const settings = { method: methodsOf(flags)?.at(-1), dt: optionalNumberOf('dt', flags.dt), steps: count };
  const calculation = await labTasks['lab.steps']({ ...(await historyIn(file, flags)), ...settings });
  if (flags.json) return printJson(calculation);
  const { method, equations, constants, steps: table, iterations = [], warnings } = calculation;
  const tables = [constants, table, ...iterations.filter(({ rows }) => rows.length > 1)].map(formatLabelled);
  print(
    [describeMethod(method), equations.join('\n'), ...tables, ...warnings.map((warning) => `Warning: ${warning}`)].join(
      '\n\n',
    ),
  );
}

export async function matrices(file: string, { json }: LabFlags): Promise<void> {
  const tables = await labTasks['lab.matrices']({ project: await openProject(file) });
  if (json) printJson({ tables });
  else print(tables.map(formatLabelled).join('\n\n'));
}
