import { problemsOf, type Problem } from '@shared/problems';
import type { RunProgress } from '@shared/results';
import { shallowReactive } from 'vue';
import { call, on } from './client';

export interface Job {
  /** Null while nothing is under way. */
  progress: RunProgress | null;
  problems: Problem[];
  /** Gives undefined when the work fails or is cancelled. */
  start<Value>(work: (jobId: string) => Promise<Value>): Promise<Value | undefined>;
  cancel(): void;
}

/** One long request at a time, with its progress. Make it in a store: it listens for good. */
export function createJob(): Job {
  let current: string | undefined;
  const job: Job = shallowReactive({
    progress: null,
    problems: [],
    async start(work) {
      job.cancel();
      const jobId = (current = crypto.randomUUID());
      Object.assign(job, { progress: { stage: 'Preparing', fraction: 0 }, problems: [] });
      try {
        const value = await work(jobId);
        return jobId === current ? value : undefined;
      } catch (error) {
        if (jobId === current) job.problems = problemsOf(error);
        return undefined;
      } finally {
        if (jobId === current) [current, job.progress] = [undefined, null];
      }
    },
    cancel() {
      if (current) void call('job.cancel', { jobId: current });
      [current, job.progress] = [undefined, null];
    },
  });
  on('job.progress', ({ jobId, ...progress }) => jobId === current && (job.progress = progress));
  return job;
}
