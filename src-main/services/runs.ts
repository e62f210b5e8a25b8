import { ResultStore } from '@main/jobs/result-store';
import { plural } from '@shared/format';
import { floorProbe } from '@shared/frames';
import type { Emit, RequestOf } from '@shared/ipc';
import type { Series } from '@shared/motions';
import { badInput, problemsOf } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { findAnalysis } from '@shared/project/inputs';
import type { Probe } from '@shared/project/outputs';
import { failedResult, reachedBy, type AnalysisResult, type RunProgress } from '@shared/results';
import type { Backend } from './backend';
import type { HandlersOf } from './handlers';

/** Starting and cancelling runs, and reading their results. All end, and are released, when `closing` aborts. */
export function runHandlers(backend: Backend, emit: Emit, closing: AbortSignal): HandlersOf<'run' | 'result'> {
  const running = new Map<string, AbortController>();
  const store = new ResultStore({
    history: (request, signal) => backend.views.run('history', request, { signal }),
    fields: (request, signal) => backend.views.run('fields', request, { signal }),
    frames: (request, signal) => backend.views.run('frames', request, { signal }),
    envelope: (request, signal) => backend.views.run('envelope', request, { signal }),
  });

  closing.addEventListener('abort', () => {
    for (const run of running.values()) run.abort();
    store.clear();
  });

  async function execute(
    { runId, project, file }: RequestOf<'run.start'>,
    analysis: Analysis,
  ): Promise<AnalysisResult> {
    const started = performance.now();
    const stop = new AbortController();
    running.set(runId, stop);
    try {
      backend.access.assertRunnable(project, file, [analysis]);
      const onProgress = (progress: RunProgress): void => emit('run.progress', { runId, ...progress });
      const [run] = await backend.executor.run(project, [analysis], file, { onProgress, signal: stop.signal });
      if (reachedBy(run.result)) store.add(runId, run);
      return run.result;
    } catch (error) {
      return failedResult(analysis, problemsOf(error), (performance.now() - started) / 1000);
    } finally {
      running.delete(runId);
    }
  }

  function cancel({ runId }: { runId: string }): null {
    running.get(runId)?.abort();
    return null;
  }

  function historyInTime(runId: string, probe: Probe): Promise<Series> {
    const { id, type } = store.get(runId).analysis;
    if (type !== 'time-history') throw badInput(`Analysis "${id}" does not run in time. Choose a time history.`);
    return store.history(runId, probe);
  }

  return {
    'run.start': (request) => {
      const { runId, project } = request;
      if (running.has(runId) || store.has(runId)) throw badInput(`There is already a run "${runId}".`, ['runId']);
      const analysis = findAnalysis(project, request.analysis);
      void execute(request, analysis).then((result) => {
        if (!closing.aborted) emit('run.finished', { runId, result });
      });
      return null;
    },
    'run.cancel': cancel,
    'result.release': (request) => {
      store.release(request.runId);
      return cancel(request);
    },
    'result.history': ({ runId, probe }) => store.history(runId, probe),
    'result.fields': ({ runId, at = 'peak' }) => store.fields(runId, at),
    'result.frames': ({ runId, ...choice }) => store.frames(runId, choice),
    'result.envelope': ({ runId }) => store.envelope(runId),
    'result.fourier': async ({ runId, probe }) =>
      backend.views.run('fourier', await historyInTime(runId, probe), { signal: closing }),
    'result.floorSpectra': async ({ runId, probe, dampings }) => {
      const floor = floorProbe(probe);
      if (!floor) throw badInput('A floor spectrum is of the motion of a node. Choose a node, in x or y.', ['probe']);
      const motion = await historyInTime(runId, floor);
      return backend.views.run('floorSpectra', { motion, dampings }, { signal: closing });
    },
    'result.energy': ({ runId }) => {
      const { data, analysis } = store.get(runId);
      if (!data.energy) throw badInput(`Analysis "${analysis.id}" has no energies. Choose a time history.`);
      return data.energy;
    },
    'result.shape': ({ runId, mode }) => {
      const { data, analysis } = store.get(runId);
      const { shapes = [] } = data;
      if (!shapes[mode - 1]) {
        throw badInput(`Analysis "${analysis.id}" has ${plural(shapes.length, 'mode shape')}, so no mode ${mode}.`, [
          'mode',
        ]);
      }
      return shapes[mode - 1];
    },
  };
}
