import { Worker } from 'node:worker_threads';
import { analysisFailure, ProblemError } from '@shared/problems';
import type { FromWorker, OnProgress, PoolLoad, Tasks, ToWorker } from './protocol';

export interface JobOptions {
  onProgress?: OnProgress;
  signal?: AbortSignal;
}

interface Job extends ToWorker {
  onProgress?: OnProgress;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

function cancellation(): ProblemError {
  return new ProblemError({ code: 'cancelled', message: 'Cancelled.', path: [] });
}

function crash(error: NodeJS.ErrnoException): Error {
  return error.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? analysisFailure('The computation ran out of memory. Use a larger step, a shorter duration or fewer outputs.')
    : new Error(`a worker thread stopped (${error.message}). Nothing else is affected, so you can try again.`);
}

/** Runs jobs in order on up to `size` threads, which start when first needed and stay warm for the next job. */
export class WorkerPool<Work extends Tasks> {
  /** Each live worker, and the job that it has. */
  private readonly workers = new Map<Worker, Job | null>();
  private queue: Job[] = [];
  private readonly running = new Int32Array(new SharedArrayBuffer(4));

  /** With `lendsCores`, a job may use the cores of the threads that have none. */
  constructor(
    private readonly script: string,
    readonly size: number,
    private readonly lendsCores = false,
  ) {}

  /** Has threads load their code now, so that the next jobs need not wait for that. */
  warm(count = 1): void {
    while (this.workers.size < Math.min(count, this.size)) this.start();
  }

  run<Name extends keyof Work & string>(
    task: Name,
    input: Parameters<Work[Name]>[0],
    { onProgress, signal }: JobOptions = {},
  ): Promise<Awaited<ReturnType<Work[Name]>>> {
    if (signal?.aborted) return Promise.reject(cancellation());
    let cancel: () => void;
    return new Promise<Awaited<ReturnType<Work[Name]>>>((resolve, reject) => {
      const job: Job = { task, input, onProgress, resolve, reject };
      cancel = () => this.cancel(job);
      signal?.addEventListener('abort', cancel);
      this.queue.push(job);
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  /** Cancels every job and ends every thread. */
  close(): void {
    for (const job of this.queue.splice(0)) job.reject(cancellation());
    for (const worker of this.workers.keys()) this.discard(worker, cancellation());
  }

  private cancel(job: Job): void {
    this.queue = this.queue.filter((waiting) => waiting !== job);
    job.reject(cancellation());
    // Numerical loops never look at their messages, so the only prompt way to stop one is to end its thread.
    for (const [worker, current] of this.workers) if (current === job) this.discard(worker, cancellation());
  }

  private discard(worker: Worker, reason: Error): void {
    this.workers.get(worker)?.reject(reason);
    if (!this.workers.delete(worker)) return;
    void worker.terminate();
    // Deferred, so that cancelling many jobs at once does not start each waiting one only to end it.
    setImmediate(() => this.dispatch());
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const worker = this.idleWorker();
      if (!worker) break;
      const job = this.queue.shift()!;
      try {
        worker.postMessage({ task: job.task, input: job.input } satisfies ToWorker);
        this.workers.set(worker, job);
        worker.ref();
      } catch (error) {
        job.reject(error);
      }
    }
    Atomics.store(this.running, 0, [...this.workers.values()].filter(Boolean).length);
  }

  private idleWorker(): Worker | undefined {
    for (const [worker, job] of this.workers) if (!job) return worker;
    return this.workers.size < this.size ? this.start() : undefined;
  }

  private start(): Worker {
    const load: PoolLoad = { size: this.lendsCores ? this.size : 1, running: this.running };
    const worker = new Worker(this.script, { workerData: load });
    worker.on('message', (message: FromWorker) => this.receive(worker, message));
    worker.on('error', (error) => this.discard(worker, crash(error)));
    worker.on('exit', (code) => this.discard(worker, crash(new Error(`exit code ${code}`))));
    worker.unref();
    this.workers.set(worker, null);
    return worker;
  }

  private receive(worker: Worker, message: FromWorker): void {
    const job = this.workers.get(worker);
    if (!job) return;
    if ('progress' in message) return job.onProgress?.(message.progress);

    this.workers.set(worker, null);
    worker.unref();
    if (message.ok) job.resolve(message.value);
    else job.reject(new ProblemError(...message.problems));
    this.dispatch();
  }
}
