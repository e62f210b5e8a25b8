import { historyFields, probeHistory } from '@main/engine/analyses/run';
import { requireSound } from '@main/engine/checks/findings';
import { checkLaw } from '@main/engine/checks/laws';
import { traceLaw } from '@main/engine/laws/table';
import type { Tasks } from '@main/jobs/protocol';
import type { FieldsRequest, HistoryRequest } from '@main/jobs/result-store';
import type { RequestOf } from '@shared/ipc';
import type { Series } from '@shared/motions';
import type { ResultFields } from '@shared/results';
import { makeExport } from './exports';
import { inspect } from './inspect';
import { listRecords, readRecord } from './records';
import { labTasks } from './lab';
import { makeReport } from './reports';
import { runTasks } from './run-tasks';
import { signalTasks } from './signals';
import { viewerTasks } from './viewers';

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
  ...runTasks,
  report: makeReport,
  export: makeExport,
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
