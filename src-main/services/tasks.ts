import { historyFields, probeHistory, runAnalysis } from '@main/engine/analyses/run';
import type { OnProgress, Tasks } from '@main/jobs/protocol';
import type { FieldsRequest, FinishedRun, HistoryRequest } from '@main/jobs/result-store';
import type { Series } from '@shared/motions';
import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { ResultFields } from '@shared/results';
import { inspect } from './inspect';
import { readRecord, sampleSignal, signalSpectra } from './motions';
import { prepareRuns } from './prepare';

async function run(
  { project, analysis, file }: { project: Project; analysis: Analysis; file: string | null },
  onProgress: OnProgress,
): Promise<Omit<FinishedRun, 'project' | 'analysis'>> {
  const signals = await prepareRuns(project, [analysis], file);
  return { ...runAnalysis(project, analysis, signals, onProgress), signals };
}

function history({ project, analysis, signals, dt, probe }: HistoryRequest): Series {
  return probeHistory(project, analysis, signals, dt, probe);
}

function fields({ project, analysis, signals, dt, at }: FieldsRequest): ResultFields {
  return historyFields(project, analysis, signals, dt, at);
}

/** All the computing that the services do. It happens in worker threads, so that the main process always answers. */
export const tasks = { run, history, fields, inspect, readRecord, sampleSignal, signalSpectra } satisfies Tasks;
