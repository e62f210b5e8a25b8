import { Worker } from 'node:worker_threads';
import { ALONE, type SharedKernel, type Team, type Work } from '@main/engine/kernels/team';
import { Board } from './board';
import type { PoolLoad } from './protocol';

/** Work comes in four to eight tasks and waits on memory, so more threads would gain little. */
const MOST_HELPERS = 3;
/** A helper holds on to the memory of every kernel that it has worked in, so after this many it makes way for a new one. */
const MOST_KERNELS = 6;

/** A running job's even share of its pool's cores, less its own. */
export function spareCores({ size, running }: PoolLoad, cores: number): number {
  return Math.floor(Math.min(size, cores) / Math.max(1, Atomics.load(running, 0))) - 1;
}

interface Crew {
  board: Board;
  workers: Worker[];
  kernels: WeakMap<SharedKernel, { index: number; names: string[] }>;
  shown: number;
}

/**
 * Threads that share one analysis's kernel work while there are spare cores. The analysis takes tasks itself and waits
 * only for those that a helper has begun, so a helper that starts late or not at all costs nothing.
 */
export class Helpers implements Team {
  private crew?: Crew;
  /** The board holds one round of tasks at a time. */
  private finishRound?: () => void;

  constructor(
    private readonly script: string,
    private readonly spare: () => number,
  ) {}

  expectWork(): boolean {
    return this.muster() !== undefined;
  }

  offer(work: Work): () => void {
    const { kernel, name, tasks, args, run } = work;
    this.finishRound?.();
    if (this.crew?.shown === MOST_KERNELS && !this.crew.kernels.has(kernel)) this.dismiss();
    const crew = this.muster();
    if (!crew) return ALONE.offer(work);
    const { index, names } = crew.kernels.get(kernel) ?? this.show(crew, kernel);
    crew.board.offer(tasks, { kernel: index, name: names.indexOf(name), args });

    let succeeded: boolean | undefined;
    const finishRound = (this.finishRound = (): void => {
      this.finishRound = undefined;
      crew.board.work(run);
      succeeded = crew.board.finish();
      if (!succeeded) this.dismiss();
    });
    return () => {
      if (succeeded === undefined) finishRound();
      if (!succeeded) throw new Error(`a task of the solver failed (${name})`);
    };
  }

  dismiss(): void {
    this.crew?.board.close();
    this.crew = undefined;
  }

  private muster(): Crew | undefined {
    const count = Math.min(MOST_HELPERS, this.spare());
    if (this.crew && (this.crew.board.isClosed || this.crew.workers.length > count)) this.dismiss();
    if (this.crew || count < 1) return this.crew;
    const board = new Board();
    const workers = Array.from({ length: count }, () => new Worker(this.script, { workerData: board.buffer }));
    for (const worker of workers) worker.on('error', () => {}).unref();
    return (this.crew = { board, workers, kernels: new WeakMap(), shown: 0 });
  }

  private show(crew: Crew, kernel: SharedKernel): { index: number; names: string[] } {
    const { module, memory } = kernel;
    const known = { index: crew.shown++, names: WebAssembly.Module.exports(module).map(({ name }) => name) };
    crew.kernels.set(kernel, known);
    for (const worker of crew.workers) worker.postMessage({ module, memory } satisfies SharedKernel);
    return known;
  }
}
