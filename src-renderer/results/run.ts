import { analysisOf, collapseOf, type StoredRun } from '@shared/presentation/results/run';
import type { FieldPath } from '@shared/problems';
import { inputsOf } from '@shared/project/inputs';
import type { Model } from '@shared/project/model';
import type { Project } from '@shared/project/project';
import { isNonlinearLaw, springsOf } from '@shared/project/springs';
import { dequal } from 'dequal';

const RESULTS_KEPT = 2;

/** How a notice tells of a run's end: "has finished". */
export function endingOf(run: StoredRun): [kind: 'success' | 'warning' | 'error', verb: string] {
  if (run.status === 'done') return collapseOf(run) ? ['warning', 'ended in collapse'] : ['success', 'finished'];
  return ['error', run.status === 'incomplete' ? 'stopped without converging' : 'failed'];
}

/** Whether it is a time history in which a law was free to yield, or a gap to close. */
export function canYield(run: StoredRun): boolean {
  const analysis = analysisOf(run);
  if (analysis.type !== 'time-history') return false;
  return springsOf(run.inputs.model).some(({ law }) => isNonlinearLaw(law, analysis.elastic));
}

/** The project of a time history with nothing yielding, unless that would be the same run. */
export function keptElastic(run: StoredRun): Project | undefined {
  const analysis = analysisOf(run);
  if (analysis.type !== 'time-history' || analysis.elastic) return undefined;
  if (!springsOf(run.inputs.model).some(({ law }) => law && 'fy' in law)) return undefined;
  return { ...run.inputs, analyses: [{ ...analysis, elastic: true }] };
}

export function elasticLabel(label: string): string {
  return `${label}, kept elastic`;
}

/** The last model that each run's was compared with. Both are frozen, so the answer holds until the next edit of it. */
const compared = new WeakMap<Model, { other: Model; same: boolean }>();

function isSameModel(model: Model, other: Model): boolean {
  if (compared.get(model)?.other !== other) compared.set(model, { other, same: dequal(model, other) });
  return compared.get(model)!.same;
}

export function isOutdated(run: StoredRun, project: Project): boolean {
  const analysis = project.analyses?.find(({ id }) => id === run.analysisId);
  if (!analysis) return true;
  const { model } = run.inputs;
  const now = inputsOf({ ...project, model }, { ...analysis, id: analysisOf(run).id });
  return !dequal(run.inputs, now) || !isSameModel(model, project.model);
}

/** A linked record may have changed on disk, so two runs that read one are never taken to be the same. */
function repeats(a: StoredRun, b: StoredRun): boolean {
  return !a.inputs.signals?.some(({ type }) => type === 'file') && dequal(a.inputs, b.inputs);
}

/**
 * The runs that are no longer needed once `newest` has ended. An analysis keeps its last two different results, so
 * that before and after can be compared, and a failure never costs it one of them.
 */
export function supersededBy(newest: StoredRun, runs: StoredRun[]): StoredRun[] {
  const older = runs.filter(
    (run) => run.analysisId === newest.analysisId && run.id !== newest.id && !run.elasticOf && !run.member,
  );
  const results = older.filter(({ status }) => status === 'done');
  const kept =
    newest.status === 'done' ? results.filter((run) => !repeats(run, newest)).slice(1 - RESULTS_KEPT) : results;
  return older.filter((run) => run.status !== 'running' && !kept.includes(run));
}

/** The run's own analysis under a new name, if that is the edit that led from `before` to `after`. */
export function followRename(run: StoredRun, before: Project, after: Project): StoredRun {
  const index = before.analyses?.findIndex(({ id }) => id === run.analysisId) ?? -1;
  const now = after.analyses?.[index];
  if (!now || before.analyses!.some(({ id }) => id === now.id)) return run;
  return dequal({ ...now, id: run.analysisId }, before.analyses![index]) ? { ...run, analysisId: now.id } : run;
}

/** Saving in another folder rewrites the paths of linked records, which are still the same records. */
export function followMove(run: StoredRun, before: Project, after: Project): StoredRun {
  const signals = run.inputs.signals?.map((signal) => {
    if (signal.type !== 'file') return signal;
    const index = before.signals?.findIndex((other) => other.type === 'file' && other.path === signal.path) ?? -1;
    const moved = after.signals?.[index];
    return moved?.type === 'file' ? { ...signal, path: moved.path } : signal;
  });
  return { ...run, inputs: { ...run.inputs, signals } };
}

/** Where the field that a run's problem names is now, since the lists may have changed. Empty if it has gone. */
export function currentPath(path: FieldPath, run: StoredRun, project: Project): FieldPath {
  const [list, index, ...rest] = path;
  if (typeof index !== 'number' || (list !== 'analyses' && list !== 'signals' && list !== 'outputs')) {
    return path;
  }
  const id = list === 'analyses' ? run.analysisId : run.sent[list]?.[index]?.id;
  const now = project[list]?.findIndex((item) => item.id === id) ?? -1;
  return now < 0 ? [] : [list, now, ...rest];
}
