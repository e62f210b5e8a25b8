import type { Reply } from '@shared/ipc';
import type { RunProgress } from '@shared/results';

export type OnProgress = (progress: RunProgress) => void;

/** What a worker can do, by name. Inputs and outputs cross by structured clone. */
export type Tasks = Record<string, (input: never, onProgress: OnProgress) => unknown>;

export interface ToWorker {
  task: string;
  input: unknown;
}

export type FromWorker = { progress: RunProgress } | Reply<unknown>;

/** What a worker is started with: the cores that its pool may fill, and a live count of the jobs that are running. */
export interface PoolLoad {
  size: number;
  running: Int32Array;
}
