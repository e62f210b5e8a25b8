import type { TimeHistoryResult } from '../../results';
import { stoppedEarly } from './springs';
import {
  askedOutputs,
  COMPARED_COLUMNS,
  comparedCells,
  OUTPUT_COLUMNS,
  outputCells,
  peakOf,
  UNIT_COLUMN,
} from './outputs';
import type { FinishedRun } from './run';
import type { Table } from './table';
import { smallPercent } from './trust';

export type HistoryRun = FinishedRun<TimeHistoryResult>;

/** A run keeps only its outputs' histories. */
export const RECOMPUTING = 'Computing by running the analysis again';

/** The time of the step nearest to `wanted`, or else that of the first output's peak. */
export function instantOf(run: HistoryRun, wanted?: number): number {
  const { dt, steps, outputs } = run.result;
  const first = askedOutputs(run).at(0);
  const time = wanted ?? (first ? outputs[first.id].peakTime : Infinity);
  return Number((Math.min(steps, Math.round(time / dt)) * dt).toPrecision(12));
}

export function peakTable(run: HistoryRun, other?: HistoryRun): Table {
  const estimated = run.result.step.estimatedError !== null;
  return {
    columns: [
      ...OUTPUT_COLUMNS,
      { title: run.status === 'incomplete' ? 'Peak so far' : 'Peak' },
      UNIT_COLUMN,
      { title: 'Time', unit: 's', digits: 6 },
      ...(other ? COMPARED_COLUMNS : [{ title: stoppedEarly(run) ? 'At the stop' : 'Final' }]),
      ...(estimated ? [{ title: 'Est. error' }] : []),
    ],
    rows: askedOutputs(run).map((output) => {
      const { unit, peakTime, final, estimatedError } = run.result.outputs[output.id];
      const peak = peakOf(run, output.id);
      return [
        ...outputCells(output, run),
        peak,
        unit,
        peak && peakTime,
        ...(other ? comparedCells(output, run, other) : [peak && final]),
        ...(estimatedError === undefined ? [] : [smallPercent(estimatedError)]),
      ];
    }),
  };
}
