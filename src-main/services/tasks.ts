import { historyFields, probeHistory, runAnalysis } from '@main/engine/analyses/run';
import { requireSound } from '@main/engine/checks/findings';
import { checkLaw } from '@main/engine/checks/laws';
import { traceLaw } from '@main/engine/laws/table';
import type { OnProgress, Tasks } from '@main/jobs/protocol';
import type { FieldsRequest, FinishedRun, HistoryRequest } from '@main/jobs/result-store';
import type { RequestOf } from '@shared/ipc';
import type { Series } from '@shared/motions';
import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { ResultFields } from '@shared/results';
import { inspect } from './inspect';
import { listRecords, readRecord } from './motions';
import { labTasks } from './lab';
import { prepareRuns, runHash } from './prepare';
import { makeReport } from './reports';
import { signalTasks } from './signals';
import { viewerTasks } from './viewers';

async function run(
  { project, analysis, file }: { project: Project; analysis: Analysis; file: string | null },
  onProgress: OnProgress,
): Promise<Omit<FinishedRun, 'project' | 'analysis'> & { hash: string }> {
  const signals = await prepareRuns(project, [analysis], file);
  return { ...runAnalysis(project, analysis, signals, onProgress), signals, hash: runHash(project, analysis, signals) };
}

async function runHashes({
  project,
  analyses,
  file,
}: {
  project: Project;
  analyses: Analysis[];
  file: string | null;
}): Promise<string[]> {
  const signals = await prepareRuns(project, analyses, file);
  return analyses.map((analysis) => runHash(project, analysis, signals));
}

function history({ project, analysis, signals, extent, probe }: HistoryRequest): Series {
  return probeHistory(project, analysis, signals, extent, probe);
}

function fields({ project, analysis, signals, extent, at }: FieldsRequest): ResultFields {
  return historyFields(project, analysis, signals, extent, at);
}

function lawTrace({ law, deformations }: RequestOf<'law.trace'>): Float64Array {
  requireSound('The law', (check) => checkLaw(check, law), ['law']);
  return traceLaw(law, deformations);
}

/** All the computing that the services do. It happens in worker threads, so that the main process always answers. */
export const tasks = {
  run,
  runHashes,
  report: makeReport,
  history,
  fields,
  inspect,
  lawTrace,
  listRecords,
  readRecord,
  ...signalTasks,
  ...viewerTasks,
  ...labTasks,
} satisfies Tasks;
