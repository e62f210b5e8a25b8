import type { JobOptions } from '@main/jobs/pool';
import type { Emit } from '@shared/ipc';

/** Long requests that the renderer has named, so that it can follow and cancel them. */
export class NamedJobs {
  private readonly running = new Map<string, AbortController>();

  constructor(
    private readonly emit: Emit,
    closing: AbortSignal,
  ) {
    closing.addEventListener('abort', () => this.running.forEach((job) => job.abort()));
  }

  async run<Value>(jobId: string, work: (options: Required<JobOptions>) => Promise<Value>): Promise<Value> {
    const stop = new AbortController();
    this.running.set(jobId, stop);
    try {
      return await work({
        signal: stop.signal,
        onProgress: (progress) => this.emit('job.progress', { jobId, ...progress }),
      });
    } finally {
      this.running.delete(jobId);
    }
  }

  cancel(jobId: string): null {
    this.running.get(jobId)?.abort();
    return null;
  }
}
