import { formatPercent } from '../../format';
import type { StaticAnalysis } from '../../project/analyses';
import type { StaticLoad } from '../../project/loads';
import type { StaticResult } from '../../results';
import { ACCEPTED_ROUNDING } from '../../thresholds';
import { OUTPUT_COLUMNS, outputCells, outputValue, reportedOutputs, UNIT_COLUMN } from './outputs';
import { analysisOf, type FinishedRun } from './run';
import type { Table } from './table';
import { smallPercent, verdictOf, type Check } from './trust';

export type StaticRun = FinishedRun<StaticResult>;

export function valueTable(run: StaticRun): Table {
  const { outputs } = run.result;
  return {
    columns: [...OUTPUT_COLUMNS, { title: 'Value' }, UNIT_COLUMN],
    rows: reportedOutputs(run).map((output) => [
      ...outputCells(output, run),
      outputValue(outputs, output.id, ({ value }) => value),
      outputs[output.id].unit,
    ]),
  };
}

function scaledLoad(load: StaticLoad, scale: number): StaticLoad {
  if (load.type === 'self-weight') return { ...load, factor: scale * load.factor };
  const end = 'endValue' in load && load.endValue !== undefined ? { endValue: scale * load.endValue } : {};
  return { ...load, value: scale * load.value, ...end };
}

/** The analysis's own loads and those of its load cases, as they act. */
export function appliedLoads(run: StaticRun): StaticLoad[] {
  const { loads = [], cases = [] } = analysisOf(run) as StaticAnalysis;
  const ofCases = cases.flatMap(({ case: name, scale = 1 }) =>
    run.inputs.loadCases!.find(({ id }) => id === name)!.loads.map((load) => scaledLoad(load, scale)),
  );
  return [...loads.map((load) => ({ type: 'nodal' as const, ...load })), ...ofCases];
}

export function staticChecks({ roundingError }: StaticResult): Check[] {
  return [
    {
      title: 'Rounding error',
      verdict: verdictOf(roundingError <= ACCEPTED_ROUNDING),
      value: smallPercent(roundingError),
      detail: `A bound, for the displacements. Up to ${formatPercent(ACCEPTED_ROUNDING)} is accepted.`,
    },
  ];
}
