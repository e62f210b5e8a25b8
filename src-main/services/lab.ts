import type { RunContext } from '@main/engine/analyses/context';
import { calculateByHand } from '@main/engine/lab/by-hand/calculation';
import { compareMethods } from '@main/engine/lab/comparison';
import { matrixTables } from '@main/engine/lab/matrices';
import { methodTraits } from '@main/engine/lab/traits';
import type { OnProgress } from '@main/jobs/protocol';
import type { RequestOf } from '@shared/ipc';
import type { Comparison, HandCalculation, MethodsFindings } from '@shared/lab';
import { badInput } from '@shared/problems';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { findAnalysis } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import type { Table } from '@shared/tables';
import { prepareRuns } from './prepare';

async function prepared(
  { project: given, file, analysis: id }: { project: Project; file: string | null; analysis: string },
  changes: Partial<TimeHistoryAnalysis>,
  onProgress: OnProgress = () => {},
): Promise<[TimeHistoryAnalysis, RunContext]> {
  const found = findAnalysis(given, id);
  if (found.type !== 'time-history')
    throw badInput(`Analysis "${id}" is not a time history. Choose one that is.`, ['analysis']);
  const analysis = { ...found, ...changes };
  const project = { ...given, analyses: [analysis] };
  return [analysis, { project, signals: await prepareRuns(project, [analysis], file), warnings: [], onProgress }];
}

export const labTasks = {
  'lab.methods': ({ methods, ratio }: RequestOf<'lab.methods'>): MethodsFindings => methodTraits(methods, ratio),

  async 'lab.compare'(request: Omit<RequestOf<'lab.compare'>, 'jobId'>, onProgress?: OnProgress): Promise<Comparison> {
    const [analysis, context] = await prepared(request, { method: { name: 'average-acceleration' } }, onProgress);
    return compareMethods(analysis, request.methods, context);
  },

  async 'lab.steps'({ method, dt, steps, ...request }: RequestOf<'lab.steps'>): Promise<HandCalculation> {
    const [analysis, context] = await prepared(request, { ...(method && { method }), ...(dt !== undefined && { dt }) });
    return calculateByHand(analysis, steps, context);
  },

  async 'lab.matrices'({ project }: RequestOf<'lab.matrices'>): Promise<Table[]> {
    await prepareRuns(project, [], null);
    return matrixTables(project);
  },
};
