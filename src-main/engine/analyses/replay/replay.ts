import { badInput } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import type { Probe } from '@shared/project/outputs';
import type { SpringSet } from '../../nonlinear/spring-set';
import type { ResponseRow, Structure } from '../../system/structure';
import type { RunContext } from '../context';
import { march } from '../history/march';
import { historyProblem } from '../history/problem';
import type { Extent } from '../history/revisit';
import { RowMatrix, stateLayout } from '../history/row-matrix';
import { runPushover } from '../pushover';

/** One step of a run that is being repeated. Its arrays are overwritten by the next. */
export interface Instant {
  step: number;
  /** The values of the watched rows, which are worked out only if asked for. */
  read(): Float64Array;
  signalValues: Float64Array;
  springs?: SpringSet;
}

export interface Watcher {
  rows: ResponseRow[];
  see(instant: Instant): void;
}

/** Repeats a time history or a pushover up to the step `steps`, and returns the watcher that saw it. */
export function replay<Kind extends Watcher>(
  analysis: Analysis,
  context: RunContext,
  { dt, steps }: Extent,
  watch: (structure: Structure) => Kind,
): Kind {
  if (analysis.type === 'pushover') {
    let watcher: Kind | undefined;
    runPushover(analysis, context, ({ structure, step, springs, valueOf }) => {
      const { rows } = (watcher ??= watch(structure));
      const read = (): Float64Array => Float64Array.from(rows, valueOf);
      if (step <= steps) watcher.see({ step, read, springs, signalValues: new Float64Array(0) });
    });
    return watcher!;
  }
  if (analysis.type !== 'time-history') {
    throw badInput(`Analysis "${analysis.id}" has no steps. Choose a time history or a pushover.`);
  }
  const problem = { ...historyProblem(analysis, context), duration: steps * dt };
  const watcher = watch(problem.damped.structure);
  const rows = new RowMatrix(watcher.rows, problem);
  const values = new Float64Array(rows.count);
  const { factors, excess } = stateLayout(problem);
  function onStep(step: number, state: Float64Array, springs?: SpringSet): void {
    const read = (): Float64Array => (rows.evaluate(state, values), values);
    watcher.see({ step, read, springs, signalValues: state.subarray(factors, excess) });
  }
  march(problem, { rows: new RowMatrix([], problem), withHistory: 0, onStep }, dt, context.onProgress);
  return watcher;
}

/** One quantity at every step. */
export function replayProbe(analysis: Analysis, context: RunContext, extent: Extent, probe: Probe): Float64Array {
  const values = new Float64Array(extent.steps + 1);
  replay(analysis, context, extent, (structure) => ({
    rows: [structure.row(probe)],
    see: ({ step, read }: Instant) => void (values[step] = read()[0]),
  }));
  return values;
}
