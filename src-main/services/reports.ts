import { parse } from 'node:path';
import { historyFields } from '@main/engine/analyses/run';
import { checkTargets } from '@main/engine/checks/targets';
import type { FinishedRun } from '@main/jobs/result-store';
import { projectHash } from '@main/projects/hash';
import { sampleSignals } from '@main/projects/signals';
import type { Evidence } from '@main/reports/evidence';
import type { WrittenReport } from '@main/reports/write';
import type { ReportFormat } from '@shared/files';
import { ProblemError, problemsOf } from '@shared/problems';
import type { Project } from '@shared/project/project';
import { version } from '../../package.json';
import { signalTasks } from './signals';

export interface ReportRequest {
  project: Project;
  file: string | null;
  format: ReportFormat | 'preview';
  /** Of the project's `reportedAnalyses`. */
  runs: Omit<FinishedRun, 'project'>[];
}

/** With the peaks of every node and element, where it is a time history of a plane model. That runs it once more. */
function withEnvelope<Run extends Omit<FinishedRun, 'project'>>(project: Project, run: Run): Run {
  const { analysis, signals, result, data } = run;
  if (project.model.kind !== 'plane' || result.status !== 'ok' || result.type !== 'time-history' || data.fields)
    return run;
  return { ...run, data: { ...data, fields: historyFields(project, analysis, signals, result, 'peak') } };
}

const reasonOf = (error: unknown): string => problemsOf(error)[0].message;

export async function makeReport({ project, file, format, runs }: ReportRequest): Promise<WrittenReport> {
  const unsound = checkTargets(project).filter(({ path }) => path[0] === 'spectra');
  if (unsound.length > 0) throw new ProblemError(...unsound);
  const { units, signals = [], suites = [], spectra } = project;
  const evidence: Evidence = {
    project,
    title: project.title || (file ? parse(file).name : 'Untitled'),
    version,
    hash: await projectHash(project, file),
    runs: runs.map((run) => withEnvelope(project, run)),
    signals: new Map(runs.flatMap((run) => [...run.signals])),
    suites: new Map(),
  };
  for (const { id } of signals.filter((signal) => !evidence.signals.has(signal.id))) {
    evidence.signals.set(id, await sampleSignals(project, [id], file).then((sampled) => sampled.get(id)!, reasonOf));
  }
  for (const suite of suites.filter(({ target }) => target !== undefined)) {
    evidence.suites.set(
      suite.id,
      await signalTasks['suite.assess']({ suite, library: { signals, spectra }, units, file }).catch(reasonOf),
    );
  }
  return (await import('@main/reports/write')).writeReport(evidence, format);
}
