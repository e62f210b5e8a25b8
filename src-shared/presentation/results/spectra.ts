import { plural } from '../../format';
import type { ResponseSpectrumAnalysis } from '../../project/analyses';
import type { ResponseSpectrumResult } from '../../results';
import { dampingCheck } from './modes';
import {
  COMPARED_COLUMNS,
  comparedCells,
  OUTPUT_COLUMNS,
  outputCells,
  peakOf,
  reportedOutputs,
  UNIT_COLUMN,
} from './outputs';
import { withoutNoise } from './quantities';
import { analysisOf, type FinishedRun } from './run';
import { PERCENT, percentCell, type Table } from './table';
import { massChecks, verdictOf, type Check } from './trust';

export type SpectrumRun = FinishedRun<ResponseSpectrumResult>;

export function spectrumAnalysisOf(run: SpectrumRun): ResponseSpectrumAnalysis {
  return analysisOf(run) as ResponseSpectrumAnalysis;
}

export function combinedTable(run: SpectrumRun, other?: SpectrumRun): Table {
  const title = `${spectrumAnalysisOf(run).combination.toUpperCase()} peak`;
  return {
    columns: [...OUTPUT_COLUMNS, { title }, UNIT_COLUMN, ...(other ? COMPARED_COLUMNS : [])],
    rows: reportedOutputs(run).map((output) => [
      ...outputCells(output, run),
      peakOf(run, output.id),
      run.result.outputs[output.id].unit,
      ...(other ? comparedCells(output, run, other) : []),
    ]),
  };
}

/** Each mode's signed peak and share. An output that stays at zero has no shares. */
export function contributions(run: SpectrumRun, id: string): { value: number; share: number | null }[] {
  const { modal, shares } = run.result.outputs[id];
  const peak = peakOf(run, id);
  return modal.map((value, mode) =>
    peak === 0 ? { value: 0, share: null } : { value: withoutNoise(value, peak), share: shares[mode] },
  );
}

export function shareTable(run: SpectrumRun): Table {
  const ids = reportedOutputs(run).map(({ id }) => id);
  const columns = ids.map((id) => contributions(run, id));
  return {
    columns: [
      { title: 'Mode', align: 'left' },
      { title: 'Period', unit: 's' },
      ...ids.map((title) => ({ title, ...PERCENT })),
    ],
    rows: run.result.modes.periods.map((period, mode) => [
      String(mode + 1),
      period,
      ...columns.map((column) => percentCell(column[mode].share)),
    ]),
  };
}

function rangeChecks(run: SpectrumRun): Check[] {
  const { spectrum } = spectrumAnalysisOf(run);
  if (spectrum.type !== 'table') return [];
  const { periods } = spectrum;
  const outside = run.result.modes.periods.filter((period) => period! < periods[0] || period! > periods.at(-1)!).length;
  return [
    {
      title: 'Modes off the spectrum',
      verdict: verdictOf(outside === 0),
      value: outside === 0 ? 'None' : plural(outside, 'mode'),
      detail: 'A period outside the table takes the value at its nearer end.',
    },
  ];
}

export function spectrumChecks(run: SpectrumRun): Check[] {
  const { modes, massCaptured } = run.result;
  const { direction, combination } = spectrumAnalysisOf(run);
  return [
    ...massChecks({ [direction]: massCaptured }, modes.periods.length),
    ...rangeChecks(run),
    dampingCheck(modes),
    {
      title: 'Combination',
      verdict: 'unknown',
      value: combination.toUpperCase(),
      detail:
        combination === 'abs'
          ? 'An upper bound for these modes, and often well above the true peak.'
          : 'An estimate: the peak in a time history can be higher or lower.',
    },
  ];
}
