import { readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { WorkerPool } from '@main/jobs/pool';
import type { tasks } from '@main/services/tasks';
import { bundle } from '../bundle';

/** Below this, the runs are over before threads would have started. */
export const FEWEST_ANALYSES = 8;
const MOST_BYTES = 1_000_000;

let early: WorkerPool<typeof tasks> | undefined;

function seemsToHaveManyRuns(file: string): boolean {
  try {
    // A pipe could not be read a second time, and a large file takes longer to open than a thread to start.
    const stats = statSync(file);
    if (!file.endsWith('.duhamel') || !stats.isFile() || stats.size > MOST_BYTES) return false;
    const text = readFileSync(file, 'latin1');
    return /"type":\s*"(?:ida|suite|sweep)"/.test(text) || text.split('"time-history"').length > FEWEST_ANALYSES;
  } catch {
    // Opening the project will say what is wrong.
    return false;
  }
}

/** Has a thread load its code on a spare core while this one loads its own. A wrong guess costs only time. */
export function startEarly(file: string, { jobs }: { jobs?: string }): void {
  if (jobs !== undefined || availableParallelism() === 1 || !seemsToHaveManyRuns(file)) return;
  early = new WorkerPool(bundle.worker, availableParallelism(), true);
  early.warm();
}

/** With `size` threads started. */
export function warmPool(size: number): WorkerPool<typeof tasks> {
  const pool = early ?? new WorkerPool<typeof tasks>(bundle.worker, size, true);
  pool.warm(size);
  return pool;
}
