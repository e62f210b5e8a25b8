import { idaPlan } from '@main/engine/studies/ida';
import type { Plan } from '@main/engine/studies/plan';
import { suitePlan } from '@main/engine/studies/suite';
import { countsOf, gatheredWarnings, summaryOf } from '@main/engine/studies/summary';
import { sweepPlan } from '@main/engine/studies/sweep';
import type { JobOptions } from '@main/jobs/pool';
import type { RunLog } from '@main/jobs/run-log';
import { hashOf } from '@main/projects/hash';
import { formatDuration, plural } from '@shared/format';
import { problemsOf } from '@shared/problems';
import { signalsUsedBy } from '@shared/project/inputs';
import { motionsOf, variedRun } from '@shared/project/variations';
import { failedResult, type AnalysisResult, type StudyResult } from '@shared/results';
import type { RunSummary, StudyRun, Variation } from '@shared/study-results';
import type { Computer } from './executor';
import { variesSignals, type StudyBasis, type StudyRequest } from './study-tasks';

const REPORT_EVERY_MS = 400;

export interface StudyOptions extends JobOptions {
  openLog(sharedHash: string): Promise<RunLog>;
  /** Only every `count`th chain is followed, from `index` on. */
  shard?: { index: number; count: number };
  /** Answers for a run that the log lacks, in place of computing it. */
  lookUp?(hash: string, chain: number): RunSummary;
}

function planOf({ project, study }: StudyRequest, { intensities, period }: StudyBasis): Plan<{ runs: StudyRun[] }> {
  if (study.type === 'sweep') return sweepPlan(study, project);
  return study.type === 'ida' ? idaPlan(study, intensities, period) : suitePlan(motionsOf(project, study));
}

/** Without the samples that a run does not need, since each request is copied to its thread. */
function requestFor(
  { project, study, file, signals }: StudyRequest,
  variation: Variation,
): StudyRequest & { variation: Variation } {
  const used = signalsUsedBy(variedRun(project, study, variation).analysis);
  const stubs = project.signals?.map((signal) =>
    signal.type === 'samples' && !variesSignals(study) ? { ...signal, values: [] } : signal,
  );
  return {
    project: { ...project, signals: stubs },
    study,
    file,
    signals: new Map(used.map((id) => [id, signals.get(id)!])),
    variation,
  };
}

/** The order of the result is that of the plan, so it is the same on any number of threads, resumed or merged. */
export async function runStudy(
  computer: Computer,
  request: StudyRequest,
  { openLog, shard, lookUp, signal, onProgress }: StudyOptions,
): Promise<AnalysisResult> {
  const { study } = request;
  const started = performance.now();
  const basis = await computer.run('studyBasis', request, { signal });
  const [log, plan] = [await openLog(basis.sharedHash), planOf(request, basis)];
  const isChosen = (chain: number): boolean => !shard || chain % shard.count === shard.index;
  const made = plan.chains.map((): StudyRun[] => []);
  const left = plan.chains.map(({ length }, chain) => (isChosen(chain) ? length : 0));
  let [computed, reused, reportedAt] = [0, 0, started];

  function resultSoFar(): StudyResult {
    const runs = made.flat();
    const warnings = [...basis.warnings, ...gatheredWarnings(runs, study.type === 'ida')];
    const fields = plan.summarise(runs, warnings);
    if (log.failure) warnings.push(`Finished runs are not being kept. ${problemsOf(log.failure)[0].message}`);
    const seconds = (performance.now() - started) / 1000;
    return {
      id: study.id,
      type: study.type,
      status: 'ok',
      warnings,
      seconds,
      reused,
      counts: countsOf(runs),
      ...fields,
    } as StudyResult;
  }

  function report(): void {
    const now = performance.now();
    if (!onProgress || (now - reportedAt < REPORT_EVERY_MS && computed > 1) || computed === 0) return;
    const [done, toDo] = [computed + reused, left.reduce((a, b) => a + b)];
    const stage = `${done} of ${study.type === 'ida' ? 'about ' : ''}${plural(done + toDo, 'run')}, ${formatDuration(((now - started) * toDo) / computed / 1000)} left`;
    onProgress({ stage, fraction: done / (done + toDo), interim: resultSoFar() });
    // A large study is summed up less often, so that doing so never takes much of its time.
    reportedAt = now + 10 * (performance.now() - now);
  }

  async function summaryFor(variation: Variation, chain: number): Promise<RunSummary> {
    const hash = hashOf([
      basis.sharedHash,
      basis.motionHashes.get(variation.signal!),
      variation.signal,
      variation.factor,
      variation.values,
    ]);
    const known = log.runs.get(hash);
    if (known) return (reused++, known);
    try {
      log.add(
        hash,
        lookUp?.(hash, chain) ?? (await computer.run('studyRun', requestFor(request, variation), { signal })),
      );
      return log.runs.get(hash)!;
    } catch (error) {
      if (signal?.aborted || lookUp) throw error;
      // A thread that crashed may not crash again, so this is not kept.
      return summaryOf(failedResult(study, problemsOf(error)));
    } finally {
      computed++;
    }
  }

  async function followChains(waiting: IterableIterator<number>): Promise<void> {
    for (const chain of waiting) {
      await plan.chains[chain].follow(async (variation) => {
        const summary = await summaryFor(variation, chain);
        const isRepeat = made[chain].some(({ intensity }) => intensity === variation.intensity);
        if (!isRepeat) made[chain].push({ ...variation, ...summary });
        left[chain] = Math.max(0, left[chain] - 1);
        report();
        return summary;
      });
      left[chain] = 0;
    }
  }

  // Two chains a thread keep each one busy, and leave room in the queue for other work.
  const waiting = [...plan.chains.keys()].filter(isChosen).values();
  await Promise.all(Array.from({ length: 2 * computer.size }, () => followChains(waiting)));
  const result = resultSoFar();
  if (shard || result.counts.complete + result.counts.collapse > 0) return result;
  const message = `Analysis "${study.id}": no run reached its end. The first: ${result.runs[0].error}`;
  return failedResult(study, [{ code: 'analysis-failed', message, path: [] }], result.seconds);
}
