import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { WorkerPool } from '@main/jobs/pool';
import { RecentFiles } from '@main/projects/recent';
import { RecoveryStore } from '@main/projects/recovery';
import { Executor } from './executor';
import { FileAccess } from './file-access';
import type { tasks } from './tasks';

const QUICK_THREADS = 2;

type Pool = WorkerPool<typeof tasks>;

export interface BackendOptions {
  workerScript: string;
  settingsFolder: string;
  /** For the finished runs of studies. Without one they are not kept. */
  cacheFolder?: string;
}

/** What all the windows or pages of one process share. Each kind of work has its own pool, so none waits for another. */
export class Backend {
  readonly access = new FileAccess();
  readonly recent: RecentFiles;
  readonly recovery: RecoveryStore;
  /** Analyses. */
  readonly runs: Pool;
  readonly executor: Executor;
  /** What a chart waits for: spectra, and histories that a run did not record. */
  readonly views: Pool;
  /** What an edit waits for: checks, previews and signals. */
  readonly edits: Pool;

  constructor({ workerScript, settingsFolder, cacheFolder }: BackendOptions) {
    this.recent = new RecentFiles(settingsFolder);
    this.recovery = new RecoveryStore(join(settingsFolder, 'recovery'));
    this.runs = new WorkerPool(workerScript, availableParallelism(), true);
    this.executor = new Executor(this.runs, cacheFolder);
    this.views = new WorkerPool(workerScript, Math.max(QUICK_THREADS, availableParallelism()));
    this.edits = new WorkerPool(workerScript, QUICK_THREADS);
  }

  warm(): void {
    this.edits.warm();
    this.runs.warm();
  }

  close(): void {
    this.recovery.close();
    for (const pool of [this.runs, this.views, this.edits]) pool.close();
  }
}
