import type { JobOptions, WorkerPool } from '@main/jobs/pool';
import type { FinishedRun } from '@main/jobs/result-store';
import { openCached } from '@main/jobs/run-log';
import type { SampledSignal } from '@shared/motions';
import { problemsOf } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { signalsNeededBy } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import { isStudy } from '@shared/project/studies';
import { failedResult, type RunOutcome } from '@shared/results';
import { runStudy } from './studies';
import type { tasks } from './tasks';

/** A pool of threads, or the present thread alone. */
export type Computer = Pick<WorkerPool<typeof tasks>, 'run' | 'size'>;

/** Runs analyses and studies, and knows each finished one by the hash of its inputs for as long as anything holds it. */
export class Executor {
  private readonly known = new Map<string, WeakRef<FinishedRun>>();

  /** `cacheFolder` keeps the runs of studies. */
  constructor(
    private readonly computer: Computer,
    private readonly cacheFolder?: string,
  ) {}

  /** Of an analysis that has passed its checks. Unless it is cancelled, a failure is a result too. */
  async compute(
    project: Project,
    analysis: Analysis,
    file: string | null,
    all: Map<string, SampledSignal>,
    options: JobOptions,
  ): Promise<FinishedRun> {
    const signals = new Map(signalsNeededBy(project, analysis).map((id) => [id, all.get(id)!]));
    const openLog = (hash: string): ReturnType<typeof openCached> => openCached(this.cacheFolder, hash);
    const outcome: Promise<RunOutcome> = isStudy(analysis)
      ? runStudy(this.computer, { project, study: analysis, file, signals }, { ...options, openLog }).then(
          (result) => ({ result, data: {} }),
        )
      : this.computer.run('compute', { project: { ...project, signals: [] }, analysis, signals }, options);
    const failed = (error: unknown): RunOutcome => {
      if (options.signal?.aborted) throw error;
      return { result: failedResult(analysis, problemsOf(error)), data: {} };
    };
    return { project, analysis, signals, ...(await outcome.catch(failed)) };
  }

  /** The runs of the analyses as they stand, side by side. With `reuses`, one that is at hand is not run again. */
  async run(
    project: Project,
    analyses: Analysis[],
    file: string | null,
    { signal, onProgress }: JobOptions,
    reuses = false,
  ): Promise<FinishedRun[]> {
    const { signals, hashes } = await this.computer.run('prepare', { project, file, analyses }, { signal });
    for (const [hash, held] of this.known) if (!held.deref()) this.known.delete(hash);
    const fractions = analyses.map(() => 0);
    return Promise.all(
      analyses.map(async (analysis, k) => {
        const report: JobOptions['onProgress'] = (progress) => {
          fractions[k] = progress.fraction;
          onProgress?.(
            reuses
              ? {
                  stage: `"${analysis.id}": ${progress.stage}`,
                  fraction: fractions.reduce((a, b) => a + b) / analyses.length,
                }
              : progress,
          );
        };
        const run =
          (reuses && this.known.get(hashes[k])?.deref()) ||
          (await this.compute(project, analysis, file, signals, { signal, onProgress: report }));
        if (run.result.status === 'ok') this.known.set(hashes[k], new WeakRef(run));
        fractions[k] = 1;
        return run;
      }),
    );
  }
}
