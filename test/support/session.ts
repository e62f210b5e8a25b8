import { EventEmitter, once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Backend } from '@main/services/backend';
import { openSession } from '@main/services/session';
import { ProblemError } from '@shared/problems';
import { built, tempFolder } from '../e2e/support/built';
import { PULSE_RECORD, shakenOscillator } from '../e2e/support/oscillator';

/** The services as one window sees them, with a folder to work in, until the test ends. */
export function start(workerScript = built('main/worker.cjs')) {
  const folder = tempFolder();
  const backend = new Backend({ workerScript, settingsFolder: join(folder, 'settings') });
  onTestFinished(() => backend.close());
  const events = new EventEmitter();
  const emit = (event: string, payload: any) => void events.emit(`${event} ${payload.runId}`, payload);
  const session = openSession(backend, { name: 'web', emit, handlers: {} });

  async function call(channel: string, request: object = {}): Promise<any> {
    const reply = await session.invoke(channel, request);
    if (!reply.ok) throw new ProblemError(...reply.problems);
    return reply.value;
  }
  async function run(runId: string, project: object, analysis: string, file: string | null = null) {
    const finished = once(events, `run.finished ${runId}`);
    await call('run.start', { runId, project, file, analysis });
    return (await finished)[0].result;
  }
  async function openShaken() {
    const file = join(folder, 'shaken.duhamel');
    writeFileSync(join(folder, 'pulse.txt'), PULSE_RECORD);
    writeFileSync(file, JSON.stringify(shakenOscillator('pulse.txt')));
    backend.access.allowChosen(file, 'open-project');
    return call('project.open', { file });
  }
  return { folder, backend, session, events, call, run, openShaken };
}
