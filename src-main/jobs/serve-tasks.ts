import type { MessagePort } from 'node:worker_threads';
import { problemsOf } from '@shared/problems';
import type { FromWorker, Tasks, ToWorker } from './protocol';
import { throttled } from './throttle';

const PROGRESS_MILLISECONDS = 50;

/** The worker's side of a `WorkerPool`. */
export function serveTasks(port: MessagePort, tasks: Tasks): void {
  const send = (message: FromWorker): void => port.postMessage(message);
  port.on('message', async ({ task, input }: ToWorker) => {
    try {
      const onProgress = throttled((progress) => send({ progress }), PROGRESS_MILLISECONDS);
      send({ ok: true, value: await tasks[task](input as never, onProgress) });
    } catch (error) {
      send({ ok: false, problems: problemsOf(error) });
    }
  });
}
