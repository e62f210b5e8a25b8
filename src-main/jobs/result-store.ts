import type { Extent } from '@main/engine/analyses/history/revisit';
import type { Envelope, FrameChoice, Frames } from '@shared/frames';
import type { SampledSignal, Series } from '@shared/motions';
import { badInput } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import type { Probe } from '@shared/project/outputs';
import { outputsOf, probeKey } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import { reachedBy, type AnalysisResult, type FieldInstant, type ResultFields, type RunOutcome } from '@shared/results';

const MOST_RECOMPUTED = 64;

/** All that a run was computed from. Later edits, and changes to a record on disk, do not reach it. */
export interface RunInputs {
  project: Project;
  analysis: Analysis;
  signals: Map<string, SampledSignal>;
}

export type FinishedRun = RunInputs & RunOutcome;
export type HistoryRequest = RunInputs & { extent: Extent; probe: Probe };

export type FieldsRequest = RunInputs & { extent: Extent; at: FieldInstant };

export type FramesRequest = RunInputs & { extent: Extent; choice: FrameChoice };
/** A response spectrum has no extent. */
export type EnvelopeRequest = RunInputs & { extent?: Extent };

interface Recompute {
  frames(request: FramesRequest, signal: AbortSignal): Promise<Frames>;
  envelope(request: EnvelopeRequest, signal: AbortSignal): Promise<Envelope>;
  history(request: HistoryRequest, signal: AbortSignal): Promise<Series>;
  fields(request: FieldsRequest, signal: AbortSignal): Promise<ResultFields>;
}

interface Entry {
  run: FinishedRun;
  /** By probe key or instant, least recently used first. */
  recomputed: Map<string, Promise<unknown>>;
  released: AbortController;
}

interface Reel {
  runId: string;
  key: string;
  frames: Promise<Frames>;
  replaced: AbortController;
}

function extentOf(result: AnalysisResult, lack: string): Extent {
  const reached = reachedBy(result);
  if (reached?.type === 'pushover' && reached.displacements.length > 0) {
    return { dt: reached.displacements[1] ?? 0, steps: reached.displacements.length - 1 };
  }
  if (reached?.type !== 'time-history') throw badInput(`Analysis "${result.id}" has ${lack}.`);
  return { dt: reached.dt, steps: reached.steps };
}

/** Finished runs, kept until they are released. A history that a run did not record is computed when asked for. */
export class ResultStore {
  private readonly entries = new Map<string, Entry>();
  /** The last frames of a whole run and of a window, and no others, so that memory is bounded however many runs are kept. */
  private readonly reels = new Map<'whole' | 'window', Reel>();

  constructor(private readonly recompute: Recompute) {}

  add(runId: string, run: FinishedRun): void {
    this.entries.set(runId, { run, recomputed: new Map(), released: new AbortController() });
  }

  has(runId: string): boolean {
    return this.entries.has(runId);
  }

  get(runId: string): FinishedRun {
    return this.entry(runId).run;
  }

  release(runId: string): void {
    this.entries.get(runId)?.released.abort();
    this.entries.delete(runId);
    for (const [slot, reel] of this.reels) if (reel.runId === runId) this.reels.delete(slot);
  }

  clear(): void {
    for (const runId of this.entries.keys()) this.release(runId);
  }

  async history(runId: string, probe: Probe): Promise<Series> {
    const { project, analysis, signals, result, data } = this.get(runId);
    const extent = extentOf(result, 'no histories. Choose a time history or a pushover');

    const key = probeKey(probe);
    const output = outputsOf(project).find((candidate) => probeKey(candidate) === key);
    const values = output && data.histories?.get(output.id);
    if (values) return { dt: extent.dt, values };

    return this.cached(runId, key, (signal) =>
      this.recompute.history({ project, analysis, signals, extent, probe }, signal),
    );
  }

  async fields(runId: string, at: FieldInstant): Promise<ResultFields> {
    const { project, analysis, signals, result, data } = this.get(runId);
    if (data.fields) return data.fields;
    const extent = extentOf(result, 'no values for every node and element');
    return this.cached(runId, String(at), (signal) =>
      this.recompute.fields({ project, analysis, signals, extent, at }, signal),
    );
  }

  async frames(runId: string, choice: FrameChoice): Promise<Frames> {
    const { run, released } = this.entry(runId);
    const { project, analysis, signals, result } = run;
    const extent = extentOf(result, 'no frames. Choose a time history or a pushover');
    const [slot, key] = [choice.window ? 'window' : 'whole', JSON.stringify(choice)] as const;
    const last = this.reels.get(slot);
    if (last?.runId === runId && last.key === key) return last.frames;

    last?.replaced.abort();
    const replaced = new AbortController();
    const signal = AbortSignal.any([released.signal, replaced.signal]);
    const frames = this.recompute.frames({ project, analysis, signals, extent, choice }, signal);
    this.reels.set(slot, { runId, key, frames, replaced });
    frames.catch(() => this.reels.get(slot)?.frames === frames && this.reels.delete(slot));
    return frames;
  }

  async envelope(runId: string): Promise<Envelope> {
    const { project, analysis, signals, result } = this.get(runId);
    const lack = 'no envelope. Choose a time history, a pushover or a response spectrum';
    const extent = analysis.type === 'response-spectrum' ? undefined : extentOf(result, lack);
    return this.cached(runId, 'envelope', (signal) =>
      this.recompute.envelope({ project, analysis, signals, extent }, signal),
    );
  }

  private cached<Value>(runId: string, key: string, compute: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
    const { recomputed, released } = this.entry(runId);
    const value = (recomputed.get(key) as Promise<Value> | undefined) ?? compute(released.signal);
    recomputed.delete(key);
    recomputed.set(key, value);
    if (recomputed.size > MOST_RECOMPUTED) recomputed.delete(recomputed.keys().next().value!);
    value.catch(() => recomputed.delete(key));
    return value;
  }

  private entry(runId: string): Entry {
    const entry = this.entries.get(runId);
    if (!entry) throw badInput('This result is no longer kept. Run the analysis again.', ['runId']);
    return entry;
  }
}
