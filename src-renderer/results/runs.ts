import { problemsOf, type Problem } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { inputsOf, signalsNeededBy } from '@shared/project/inputs';
import { isStudy, type Study } from '@shared/project/studies';
import { variedRun, withBases } from '@shared/project/variations';
import type { Variation } from '@shared/study-results';
import { failedResult, reachedBy, type AnalysisResult } from '@shared/results';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { call, on } from '../ipc/client';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import { notify, showFailure } from '../shell/notices';
import { selectionKey, useSelection } from '../shell/selection';
import { commitFields } from '../ui/pending-edits';
import { analysisOf, newRun, statusOf, type Run, type StoredRun } from '@shared/presentation/results/run';
import { elasticLabel, endingOf, followMove, followRename, isOutdated, keptElastic, supersededBy } from './run';

export type { Run };

const described = new WeakMap<StoredRun, Run>();

/** Gives the same object while nothing about the run changes, so that another's progress does not redraw its viewer. */
function describe(run: StoredRun, label: string, outdated: boolean): Run {
  const last = described.get(run);
  if (last?.label !== label || last.outdated !== outdated) described.set(run, { ...run, label, outdated });
  return described.get(run)!;
}

/** The runs of the open project. Their long arrays stay in the main process until a viewer asks for one. */
export const useRuns = defineStore('runs', () => {
  const store = useProject();
  const drafts = useDrafts();
  const selection = useSelection();
  /** Oldest first. */
  const stored = shallowRef<StoredRun[]>([]);
  const waiting = new Map<string, () => void>();

  /** In the order of their analyses, each one's newest run first. */
  const runs = computed<Run[]>(() => {
    const ids = store.project.analyses?.map(({ id }) => id) ?? [];
    const place = ({ analysisId }: StoredRun): number =>
      ids.includes(analysisId) ? ids.indexOf(analysisId) : ids.length;
    const asked = stored.value.filter(({ elasticOf, member }) => !elasticOf && !member);
    const listed = asked.map((run, index) => {
      const newer = asked.slice(index + 1).filter(({ analysisId }) => analysisId === run.analysisId);
      const suffix = ['', ' (previous)'][newer.length] ?? ' (earlier)';
      return describe(run, run.analysisId + suffix, isOutdated(run, store.project));
    });
    const membersOf = ({ id, outdated }: Run): Run[] =>
      stored.value
        .filter(({ member }) => member?.of === id)
        .map((run) => describe(run, `${run.analysisId}: ${run.member!.name}`, outdated));
    return listed
      .reverse()
      .sort((a, b) => place(a) - place(b))
      .flatMap((run) => [run, ...membersOf(run)]);
  });

  const elasticRuns = computed<Run[]>(() =>
    stored.value.flatMap((run) => {
      const original = run.elasticOf && find(run.elasticOf);
      return original ? [describe(run, elasticLabel(original.label), original.outdated)] : [];
    }),
  );

  /** The run under way that the status bar shows. */
  const active = computed(() => [...runs.value, ...elasticRuns.value].find(({ status }) => status === 'running'));

  function find(runId: string): Run | undefined {
    return runs.value.find(({ id }) => id === runId);
  }

  function update(runId: string, change: Partial<StoredRun>): void {
    stored.value = stored.value.map((run) => (run.id === runId ? { ...run, ...change } : run));
  }

  function stopWaiting(runId: string): void {
    waiting.get(runId)?.();
    waiting.delete(runId);
  }

  function discard(unwanted: StoredRun[], successor?: StoredRun): void {
    const companions = stored.value.filter(({ elasticOf, member }) =>
      unwanted.some(({ id }) => id === (elasticOf ?? member?.of)),
    );
    if (companions.length > 0) discard(companions, successor);
    for (const { id: runId, status } of unwanted) {
      if (selectionKey(selection.selected) === selectionKey({ kind: 'run', runId })) {
        selection.select(successor ? { kind: 'run', runId: successor.id } : { kind: 'model' });
      }
      stored.value = stored.value.filter(({ id }) => id !== runId);
      stopWaiting(runId);
      if (status === 'running' || status === 'done' || status === 'incomplete') {
        call(status === 'running' ? 'run.cancel' : 'result.release', { runId }).catch(showFailure);
      }
    }
  }

  function dropIfFailed(elastic: StoredRun): void {
    if (elastic.result?.status !== 'failed') return;
    if (elastic.status !== 'cancelled') notify(`The elastic run failed. ${elastic.result.error}`, { kind: 'error' });
    discard([elastic]);
  }

  function finish(runId: string, result: AnalysisResult): void {
    update(runId, { result, status: statusOf(result) });
    const run = stored.value.find(({ id }) => id === runId);
    if (run?.elasticOf) dropIfFailed(run);
    else if (run) discard(run.member ? [] : supersededBy(run, stored.value), run);
    // It was discarded, and ended before the cancellation reached it.
    else if (reachedBy(result)) call('result.release', { runId }).catch(showFailure);
    stopWaiting(runId);
  }

  /** A field that shows unreadable text still holds its old value, which the user does not mean to run. */
  function unreadableFields(analysis: Analysis): Problem[] {
    const { analyses, signals } = store.project;
    return drafts.problems.filter(({ path: [list, index] }) => {
      if (list === 'analyses') return withBases(store.project, [analysis]).includes(analyses![index as number]);
      return (
        list !== 'signals' || signalsNeededBy(store.project, analysis).includes(signals?.[index as number]?.id ?? '')
      );
    });
  }

  /** Resolves with the run's id when it has ended. */
  function start(analysis: Analysis): Promise<string> {
    const { project, file } = store;
    const run = newRun(analysis.id, inputsOf(project, analysis), project);
    const overtaken = stored.value.filter(
      ({ analysisId, status, elasticOf, member }) =>
        analysisId === analysis.id && status === 'running' && !elasticOf && !member,
    );
    stored.value = [...stored.value, run];
    discard(overtaken, run);
    const ended = new Promise<string>((resolve) => waiting.set(run.id, () => resolve(run.id)));
    const fail = (problems: Problem[]): void => finish(run.id, failedResult(analysis, problems));
    const unreadable = unreadableFields(analysis);
    if (unreadable.length > 0) fail(unreadable);
    else
      call('run.start', { runId: run.id, project, file, analysis: analysis.id }).catch((error) =>
        fail(problemsOf(error)),
      );
    return ended;
  }

  /** Repeats a run as it was, whatever has been edited since, with nothing yielding. */
  function runElastic(runId: string): void {
    const original = stored.value.find(({ id }) => id === runId);
    const project = original && keptElastic(original);
    if (!project) return;
    startCompanion({ ...newRun(original.analysisId, project, project), elasticOf: runId });
  }

  function startCompanion(run: StoredRun): void {
    const analysis = analysisOf(run);
    stored.value = [...stored.value, run];
    call('run.start', { runId: run.id, project: run.inputs, file: store.file, analysis: analysis.id }).catch((error) =>
      finish(run.id, failedResult(analysis, problemsOf(error))),
    );
  }

  /** Repeats one run of a study in full, and shows it in place of the last one that was opened. */
  function openMember(runId: string, variation: Variation, name: string): void {
    const study = stored.value.find(({ id }) => id === runId)!;
    const { project, analysis } = variedRun(study.sent, analysisOf(study) as Study, variation);
    const run = { ...newRun(study.analysisId, inputsOf(project, analysis), study.sent), member: { of: runId, name } };
    discard(stored.value.filter(({ member }) => member?.of === runId));
    startCompanion(run);
    selection.select({ kind: 'run', runId: run.id });
  }

  /** Shows the first failure or else the last result, unless the user has gone on to something else meanwhile. */
  async function runWhere(wanted: (analysis: Analysis) => boolean): Promise<void> {
    await commitFields();
    const before = selectionKey(selection.selected);
    const analyses = (store.project.analyses ?? []).filter(wanted);
    const ending = analyses.map(start);
    // A study shows its results as they come.
    if (analyses.length === 1 && isStudy(analyses[0]))
      selection.select({ kind: 'run', runId: stored.value.at(-1)!.id });
    const runIds = await Promise.all(ending);
    const ended = runIds.flatMap((runId) => find(runId) ?? []);
    const shown = ended.find(({ status }) => status === 'failed' || status === 'incomplete') ?? ended.at(-1);
    if (!shown) return;
    const show = (): void => selection.select({ kind: 'run', runId: shown.id });
    const { selected } = selection;
    if (selectionKey(selected) === before || (selected.kind === 'run' && runIds.includes(selected.runId))) show();
    else if (shown.status !== 'cancelled') {
      const [kind, verb] = endingOf(shown);
      notify(`Analysis "${shown.analysisId}" has ${verb}.`, { kind, action: { label: 'Show', run: show } });
    }
  }

  function cancel(): void {
    for (const { id: runId, status } of stored.value) {
      if (status === 'running') call('run.cancel', { runId }).catch(showFailure);
    }
  }

  const clear = (): void => discard(stored.value);

  on('run.progress', ({ runId, ...progress }) => update(runId, { progress }));
  on('run.finished', ({ runId, result }) => finish(runId, result));

  watch(() => store.generation, clear, { flush: 'sync' });
  watch([() => store.project, () => store.file], ([after, file], [before, fileBefore]) => {
    const follow = file === fileBefore ? followRename : followMove;
    stored.value = stored.value.map((run) => follow(run, before, after));
  });

  return {
    runs,
    active,
    find,
    elasticOf: (runId: string) => elasticRuns.value.find(({ elasticOf }) => elasticOf === runId),
    runElastic,
    openMember,
    run: (analysisId: string) => runWhere(({ id }) => id === analysisId),
    runAll: () => runWhere(() => true),
    cancel,
    remove: (runId: string) => discard(stored.value.filter(({ id }) => id === runId)),
    clear,
  };
});
