import { probeHistory, runAnalysis } from '@main/engine/analyses/run';
import { checkProject } from '@main/engine/checks/project';
import type { OnProgress, Tasks } from '@main/jobs/protocol';
import type { FinishedRun, HistoryRequest } from '@main/jobs/result-store';
import type { Series } from '@shared/motions';
import { ProblemError } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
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
  const problems = checkProject({ ...project, outputs: [{ id: probe.quantity, ...probe }] }, []);
  if (problems.length > 0) throw new ProblemError(...problems.map((problem) => ({ ...problem, path: ['probe'] })));
  return probeHistory(project, analysis, signals, dt, probe);
}

/** All the computing that the services do. It happens in worker threads, so that the main process always answers. */
export const tasks = { run, history, inspect, readRecord, sampleSignal, signalSpectra } satisfies Tasks;
