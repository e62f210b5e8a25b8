// The entry of a thread of jobs/helpers.ts. It loads next to nothing, so that it starts soon.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { SharedKernel, Task } from '@main/engine/kernels/team';
import { Board } from '@main/jobs/board';

/** Then it ends, which frees the kernels' memory. */
const IDLE_MILLISECONDS = 500;

const board = new Board(workerData);
const kernels: Task[][] = [];

function receiveKernel(): void {
  const { module, memory }: SharedKernel = receiveMessageOnPort(parentPort!)!.message;
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  kernels.push(WebAssembly.Module.exports(module).map(({ name }) => exports[name] as Task));
}

function run(task: number): void {
  const { kernel, name, args } = board.round;
  while (kernels.length <= kernel) receiveKernel();
  kernels[kernel][name](task, ...args);
}

while (board.awaitTasks(IDLE_MILLISECONDS)) board.work(run);
board.close();
