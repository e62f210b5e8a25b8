import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import type { FieldInstant, ResultFields, TimeHistoryResult } from '@shared/results';
import { fieldRows } from '../../system/fields';
import type { RunContext } from '../context';
import { march } from './march';
import { historyProblem } from './problem';
import { RowMatrix } from './row-matrix';

// A run keeps only its outputs. Anything else is found by running it again over the same steps.

/** A pushover's `dt` is its step of displacement. */
export type Extent = Pick<TimeHistoryResult, 'dt' | 'steps'>;

export function recomputeFields(
  analysis: TimeHistoryAnalysis,
  context: RunContext,
  { dt, steps }: Extent,
  at: FieldInstant,
): ResultFields {
  const lastStep = typeof at === 'number' ? Math.min(steps, Math.max(0, Math.round(at / dt))) : steps;
  const problem = { ...historyProblem(analysis, context), duration: lastStep * dt };
  const { rows: all, arrange } = fieldRows(context.project.model, problem.damped.structure);
  const rows = new RowMatrix(all, problem);
  if (typeof at !== 'number') {
    const { recorder } = march(problem, { rows, withHistory: 0 }, dt, context.onProgress);
    return arrange({ peak: recorder.peaks, lowest: recorder.lowest, highest: recorder.highest }[at]);
  }
  const { state } = march(problem, { rows: new RowMatrix([], problem), withHistory: 0 }, dt, context.onProgress);
  const values = new Float64Array(rows.count);
  rows.evaluate(state, values);
  return arrange(values);
}
