import { availableParallelism } from 'node:os';
import { MESH_KERNELS } from '@main/engine/kernels/groups';
import { isLargeMesh } from '@main/engine/system/compile';
import type { FinishedRun } from '@main/jobs/result-store';
import { cacheFolder } from '@main/projects/recent';
import { Executor, type Computer } from '@main/services/executor';
import { prepareRuns } from '@main/services/prepare';
import { runTasks } from '@main/services/run-tasks';
import type { Analysis } from '@shared/project/analyses';
import { nodeCount } from '@shared/project/items';
import type { Project } from '@shared/project/project';
import { isStudy } from '@shared/project/studies';
import { FEWEST_ANALYSES, warmPool } from './early-pool';
import { badFlag } from './flags';
import { withProgress } from './progress';
import { useSpareCores } from './spare-cores';

export interface ComputeFlags {
  jobs?: string;
  /** False for --no-cache. */
  cache?: string | false;
}

/** With fewer, a few analyses are over before threads would have started. */
const FEWEST_NODES = 200;

export const thisThread: Computer = {
  size: 1,
  run: async (task, input, { onProgress = () => {} } = {}) =>
    (runTasks[task as 'compute'] as (...given: unknown[]) => never)(input, onProgress),
};

/** Its threads start at once, and load their code while this one reads the records. */
export function computerFor({ model }: Project, analyses: Analysis[], { jobs }: ComputeFlags): Computer {
  if (jobs !== undefined && !/^[1-9]\d{0,3}$/.test(jobs))
    throw badFlag('jobs', jobs, 'a whole number of threads, from 1');
  const isHeavy = analyses.length >= FEWEST_ANALYSES || nodeCount(model) >= FEWEST_NODES;
  const hasStudy = analyses.some(isStudy);
  const size = Math.min(
    hasStudy ? Infinity : analyses.length,
    jobs ? Number(jobs) : hasStudy || isHeavy ? availableParallelism() : 1,
  );
  if (size > 1) return warmPool(size);
  useSpareCores(isLargeMesh(model) ? MESH_KERNELS : undefined, jobs ? Number(jobs) : undefined);
  return thisThread;
}

export const cacheOf = ({ cache }: ComputeFlags): string | undefined =>
  cache === false ? undefined : (cache ?? cacheFolder());

/** Refuses a project that cannot run, and else gives its runs in order, each as soon as it has ended. */
export async function computeRuns(
  project: Project,
  analyses: Analysis[],
  file: string,
  flags: ComputeFlags,
): Promise<AsyncIterable<FinishedRun>> {
  const computer = computerFor(project, analyses, flags);
  const executor = new Executor(computer, cacheOf(flags));
  const signals = await prepareRuns(project, analyses, file);
  async function start(analysis: Analysis): Promise<FinishedRun> {
    // Each request is copied to its thread, so a plain analysis goes without the others.
    const sent = isStudy(analysis) ? project : { ...project, analyses: [analysis] };
    const run = await withProgress(analysis.id, (onProgress) =>
      executor.compute(sent, analysis, file, signals, { onProgress }),
    );
    if (run.result.status === 'failed' && sent !== project) {
      const index = project.analyses!.findIndex(({ id }) => id === analysis.id);
      for (const { path } of run.result.problems) if (path[0] === 'analyses') path[1] = index;
    }
    return { ...run, project };
  }
  // Only so many are started ahead, since each holds its histories until its turn to be printed.
  const ahead = computer === thisThread ? 1 : 4 * computer.size;
  return (async function* () {
    const started = analyses.slice(0, ahead - 1).map(start);
    for (let k = 0; k < analyses.length; k++) {
      if (k + ahead <= analyses.length) started.push(start(analyses[k + ahead - 1]));
      yield await started.shift()!;
    }
  })();
}
