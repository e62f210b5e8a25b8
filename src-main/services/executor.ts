import type { JobOptions, WorkerPool } from '@main/jobs/pool';
import type { FinishedRun } from '@main/jobs/result-store';
import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { tasks } from './tasks';

/** Runs analyses on a pool, and knows each finished run by the hash of its inputs for as long as anything holds it. */
export class Executor {
  private readonly known = new Map<string, WeakRef<FinishedRun>>();

  constructor(private readonly pool: WorkerPool<typeof tasks>) {}

  async run(project: Project, analysis: Analysis, file: string | null, options: JobOptions): Promise<FinishedRun> {
    const { hash, ...outcome } = await this.pool.run('run', { project, file, analysis }, options);
    const run = { ...outcome, project, analysis };
    for (const [key, held] of this.known) if (!held.deref()) this.known.delete(key);
    this.known.set(hash, new WeakRef(run));
    return run;
  }

  /** The runs of the analyses as they stand, side by side. */
  async current(
    project: Project,
    analyses: Analysis[],
    file: string | null,
    { signal, onProgress }: JobOptions,
  ): Promise<FinishedRun[]> {
    const hashes = await this.pool.run('runHashes', { project, file, analyses }, { signal });
    const fractions = analyses.map(() => 0);
    return Promise.all(
      analyses.map(async (analysis, k) => {
        const report: JobOptions['onProgress'] = ({ fraction }) => {
          fractions[k] = fraction;
          onProgress?.({
            stage: `Running "${analysis.id}"`,
            fraction: fractions.reduce((a, b) => a + b) / analyses.length,
          });
        };
        const run =
          this.known.get(hashes[k])?.deref() ??
          (await this.run(project, analysis, file, { signal, onProgress: report }));
        fractions[k] = 1;
        return run;
      }),
    );
  }
}
