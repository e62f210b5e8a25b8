import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Probe } from '@shared/project/outputs';
import type { FieldInstant, ResultFields } from '@shared/results';
import { fieldRows } from '../../system/fields';
import type { RunContext } from '../context';
import { march } from './march';
import { historyProblem } from './problem';
import { RowMatrix } from './row-matrix';

// A run keeps only its outputs. Anything else is found by running it again at the step `dt` that it used.

export function recomputeHistory(
  analysis: TimeHistoryAnalysis,
  context: RunContext,
  dt: number,
  probe: Probe,
): Float64Array {
  const problem = historyProblem(analysis, context);
  const rows = new RowMatrix([problem.damped.structure.row(probe)], problem);
  return march(problem, rows, 1, dt, context.onProgress).recorder.histories[0];
}

export function recomputeFields(
  analysis: TimeHistoryAnalysis,
  context: RunContext,
  dt: number,
  at: FieldInstant,
): ResultFields {
  const problem = historyProblem(analysis, context);
  const { rows, arrange } = fieldRows(context.project.model, problem.damped.structure);
  const matrix = new RowMatrix(rows, problem);
  if (typeof at !== 'number') {
    const { recorder } = march(problem, matrix, 0, dt, context.onProgress);
    return arrange({ peak: recorder.peaks, lowest: recorder.lowest, highest: recorder.highest }[at]);
  }
  const duration = Math.min(problem.duration, Math.max(0, Math.round(at / dt)) * dt);
  const { state } = march({ ...problem, duration }, new RowMatrix([], problem), 0, dt, context.onProgress);
  const values = new Float64Array(matrix.count);
  matrix.evaluate(state, values);
  return arrange(values);
}
