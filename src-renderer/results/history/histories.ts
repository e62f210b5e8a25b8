import { formatNumber } from '@shared/format';
import type { Output, Probe } from '@shared/project/outputs';
import { outputsOf, probeDimension, probeKey } from '@shared/project/probes';
import type { TimeHistoryResult } from '@shared/results';
import { unitLabel } from '@shared/units';
import type { TableCell, TableColumn } from '../../ui/DataTable.vue';
import { placesOf, placeTitle, probesOf, quantityTitle } from '../places';
import { conversion } from '../quantities';
import type { FinishedRun, Run } from '../run';
import { smallPercent } from './checks';

export type HistoryRun = FinishedRun<TimeHistoryResult>;

export interface Table {
  columns: TableColumn[];
  rows: TableCell[][];
}

export function isHistoryRun(run: Run): run is HistoryRun {
  return run.result?.status === 'ok' && run.result.type === 'time-history';
}

export function bareProbe({ id, ...probe }: Output): Probe {
  return probe;
}

export function hasProbe(run: Run, probe: Probe): boolean {
  const key = probeKey(probe);
  return probesOf(probe.quantity, placesOf(run.inputs.model)).some((other) => probeKey(other) === key);
}

function outputAt(run: Run, probe: Probe): Output | undefined {
  return outputsOf(run.inputs).find((output) => probeKey(output) === probeKey(probe));
}

/** What `other` has to set beside this probe of `run`. A name comes first: "roof" stays the roof when a storey is added. */
export function counterpart(probe: Probe, run: Run, other: Run): Probe | undefined {
  const name = outputAt(run, probe)?.id;
  const namesake = outputsOf(other.inputs).find(({ id, quantity }) => id === name && quantity === probe.quantity);
  if (namesake) return bareProbe(namesake);
  return hasProbe(other, probe) ? probe : undefined;
}

/** The peak of `other` in the units of `run`, and by how much `run` differs from it. */
function comparedCells(output: Output, run: HistoryRun, other: HistoryRun): TableCell[] {
  const probe = counterpart(bareProbe(output), run, other);
  const theirs = probe && outputAt(other, probe);
  if (!theirs) return [null, null];
  const peak =
    other.result.outputs[theirs.id].peak * conversion(probeDimension(output), other.inputs.units, run.inputs.units);
  if (peak === 0) return [peak, null];
  const change = Number((100 * (run.result.outputs[output.id].peak / peak - 1)).toFixed(2));
  return [peak, `${change > 0 ? '+' : ''}${formatNumber(change, 3)}%`];
}

export function peakTable(run: HistoryRun, other?: HistoryRun): Table {
  const places = placesOf(run.inputs.model);
  const estimated = run.result.step.estimatedError !== null;
  return {
    columns: [
      { title: 'Output', align: 'left' },
      { title: 'Quantity', align: 'left' },
      { title: 'Peak' },
      { title: 'Unit', align: 'left' },
      { title: 'Time', unit: 's', digits: 6 },
      ...(other ? [{ title: 'Overlaid' }, { title: 'Change' }] : [{ title: 'Final' }]),
      ...(estimated ? [{ title: 'Est. error' }] : []),
    ],
    rows: outputsOf(run.inputs).map((output) => {
      const { peak, peakTime, final, estimatedError } = run.result.outputs[output.id];
      const place = 'direction' in output ? '' : `, ${placeTitle(output, places).toLowerCase()}`;
      return [
        output.id,
        quantityTitle(output.quantity, places) + place,
        peak,
        unitLabel(probeDimension(output), run.inputs.units),
        peakTime,
        ...(other ? comparedCells(output, run, other) : [final]),
        ...(estimatedError === undefined ? [] : [smallPercent(estimatedError)]),
      ];
    }),
  };
}
