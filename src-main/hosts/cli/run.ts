import { resolve } from 'node:path';
import { historyFields, probeHistory } from '@main/engine/analyses/run';
import type { FinishedRun } from '@main/jobs/result-store';
import { openProject } from '@main/projects/open';
import { plural } from '@shared/format';
import type { Analysis } from '@shared/project/analyses';
import { findAnalysis } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import { reachedBy, type ResultData, type RunOutcome } from '@shared/results';
import {
  outputSpectra,
  spectraBlocks,
  spectraRequest,
  type OutputSpectra,
  type SpectraOptions,
} from './history-spectra';
import { computeRuns, type ComputeFlags } from './compute';
import { fail, print, printJson } from './output';
import { fieldsJson } from './printers/fields';
import { formatOutcome } from './printers/outcome';

interface RunOptions extends ComputeFlags, SpectraOptions {
  only?: string[];
  json?: boolean;
  histories?: boolean;
  shapes?: boolean;
  fields?: boolean;
  estimateError?: boolean;
  out?: string;
}

function withErrorEstimates(project: Project): Project {
  const estimated = (analysis: Analysis): Analysis =>
    analysis.type === 'time-history' ? { ...analysis, estimateError: true } : analysis;
  return { ...project, analyses: project.analyses?.map(estimated) };
}

function requestedData({ histories, shapes, fields }: ResultData, options: RunOptions): ResultData {
  return {
    histories: options.histories ? histories : undefined,
    shapes: options.shapes ? shapes : undefined,
    fields: options.fields ? fields : undefined,
  };
}

function toJson(
  { result, data: { histories, shapes, fields } }: RunOutcome,
  project: Project,
  spectra?: OutputSpectra,
): object {
  const document = { ...result, shapes, ...(fields && fieldsJson(fields, project)) };
  const reached = reachedBy(result);
  if (!(histories || spectra) || reached?.type !== 'time-history') return document;
  const outputs = Object.fromEntries(
    Object.entries(reached.outputs).map(([id, peak]) => [
      id,
      { ...peak, values: histories?.get(id), ...spectra?.get(id) },
    ]),
  );
  return result.status === 'ok' ? { ...document, outputs } : { ...document, partial: { ...reached, outputs } };
}

export async function run(file: string, options: RunOptions): Promise<void> {
  const opened = await openProject(file);
  const project = options.estimateError ? withErrorEstimates(opened) : opened;
  const analyses = options.only
    ? [...new Set(options.only)].map((id) => findAnalysis(project, id))
    : (project.analyses ?? []);
  const wanted = spectraRequest(options, project);
  const runs = await computeRuns(project, analyses, resolve(file), options);

  if (analyses.length === 0) process.stderr.write('The project has no analyses. Add one to "analyses" to run it.\n');
  if (!options.json) print(`${project.title || file} (${project.units.force}, ${project.units.length}, s)`);

  const documents: object[] = [];
  const kept: FinishedRun[] = [];
  for await (const run of runs) {
    const { analysis, signals, result, data } = run;
    if (options.out !== undefined) kept.push(run);
    if (options.fields && 'dt' in result) data.fields = historyFields(project, analysis, signals, result, 'peak');
    const reached = reachedBy(result);
    const spectra =
      reached?.type === 'time-history' && (wanted.fourier || wanted.floor)
        ? outputSpectra(
            wanted,
            project,
            (id) => ({ dt: reached.dt, values: data.histories!.get(id)! }),
            (probe) => probeHistory(project, analysis, signals, reached, probe),
          )
        : undefined;
    const outcome = { result, data: requestedData(data, options) };
    if (options.json) documents.push(toJson(outcome, project, spectra));
    else
      print(`\n${[formatOutcome(outcome, project), ...(spectra ? spectraBlocks(spectra, project) : [])].join('\n\n')}`);
    if (result.status === 'failed') fail(result.problems);
  }
  if (options.out !== undefined) {
    const names = await (await import('@main/reports/csv-files')).writeCsvFiles(options.out, project, kept);
    if (!options.json) print(`\nWrote ${plural(names.length, 'file')} in "${options.out}".`);
  }
  if (options.json) printJson({ analyses: documents });
}
