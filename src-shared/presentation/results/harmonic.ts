import { formatNumber, plural } from '../../format';
import type { Output } from '../../project/outputs';
import type { FrequencyResponseResult } from '../../results';
import type { ChartContent } from '../charts/chart';
import {
  COMPARED_COLUMNS,
  comparedCells,
  comparedOutput,
  OUTPUT_COLUMNS,
  outputCells,
  peakOf,
  reportedOutputs,
  UNIT_COLUMN,
} from './outputs';
import { withoutNoise } from './quantities';
import type { FinishedRun } from './run';
import type { Table } from './table';
import { massChecks, verdictOf, type Check } from './trust';

export type HarmonicRun = FinishedRun<FrequencyResponseResult>;

/** By ascending frequency, whatever the order of a list. The phase is NaN where nothing moves. */
interface Curve {
  frequencies: number[];
  amplitude: number[];
  phase: number[];
}

/** A lag this near a full turn is none, but for rounding. */
const FULL_TURN = 360 - 1e-6;
/** A resonance turns the phase by 180° at most, so a step as large as this went the other way round. */
const WRAP = 270;
/** With this many frequencies spread over the half-power band, a resonance's peak is missed by about 2% at most. */
const RESOLVING_POINTS = 5;

function curveOf(run: HarmonicRun, id: string, factor = 1): Curve {
  const { frequencies, outputs } = run.result;
  const order = [...frequencies.keys()].sort((a, b) => frequencies[a] - frequencies[b]);
  const still = peakOf(run, id) === 0;
  const amplitude = order.map((k) => (still ? 0 : factor * outputs[id].amplitude[k]));
  const lagOf = (lag: number): number => (lag > FULL_TURN ? 0 : withoutNoise(lag, 360));
  return {
    frequencies: order.map((k) => frequencies[k]),
    amplitude,
    phase: order.map((k, place) => (amplitude[place] === 0 ? NaN : lagOf(outputs[id].phase[k]))),
  };
}

export function resonanceTable(run: HarmonicRun, other?: HarmonicRun): Table {
  return {
    columns: [
      ...OUTPUT_COLUMNS,
      { title: 'Peak' },
      UNIT_COLUMN,
      { title: 'At', unit: 'Hz' },
      ...(other ? COMPARED_COLUMNS : []),
    ],
    rows: reportedOutputs(run).map((output) => {
      const { unit, peakFrequency } = run.result.outputs[output.id];
      const peak = peakOf(run, output.id);
      return [
        ...outputCells(output, run),
        peak,
        unit,
        peak === 0 ? null : peakFrequency,
        ...(other ? comparedCells(output, run, other) : []),
      ];
    }),
  };
}

export function harmonicTable(run: HarmonicRun, id: string): Table {
  const { frequencies, amplitude, phase } = curveOf(run, id);
  return {
    columns: [
      { title: 'Frequency', unit: 'Hz', digits: 6 },
      { title: 'Period', unit: 's' },
      { title: 'Amplitude', unit: run.result.outputs[id].unit },
      { title: 'Phase lag', unit: '°' },
    ],
    rows: frequencies.map((frequency, k) => [frequency, 1 / frequency, amplitude[k], phase[k]]),
  };
}

/** Has a gap where the lag wraps round between 360° and 0°, which is no jump in the response. */
function phaseLine({ frequencies, phase }: Curve): { x: number[]; y: number[] } {
  const wraps = (k: number): boolean => Math.abs(phase[k] - phase[k - 1]) > WRAP;
  return {
    x: frequencies.flatMap((frequency, k) =>
      wraps(k) ? [(frequencies[k - 1] + frequency) / 2, frequency] : frequency,
    ),
    y: phase.flatMap((lag, k) => (wraps(k) ? [NaN, lag] : lag)),
  };
}

export function bodeCharts(
  output: Output,
  run: HarmonicRun,
  other: HarmonicRun | undefined,
  log: { frequency: boolean; amplitude: boolean },
): ChartContent[] {
  const theirs = other && comparedOutput(output, run, other);
  const lines = [
    { name: other ? `${run.label}: ${output.id}` : output.id, ...curveOf(run, output.id) },
    ...(theirs ? [{ name: `${other.label}: ${theirs.id}`, ...curveOf(other, theirs.id, theirs.factor) }] : []),
  ];
  const seriesOf = (part: 'amplitude' | 'phase'): ChartContent['series'] =>
    lines.map((line, index) => ({
      name: line.name,
      ...(part === 'phase' ? phaseLine(line) : { x: line.frequencies, y: line.amplitude }),
      draw: 'both',
      dashed: index > 0,
      peak: part === 'amplitude',
    }));
  const xAxis = { title: 'Frequency', unit: 'Hz', log: log.frequency };
  const { unit } = run.result.outputs[output.id];
  const scale = log.amplitude && peakOf(run, output.id) > 0 ? { log: true } : { min: 0 };
  const turn = lines.some(({ phase }) => phase.some((lag) => lag > 180)) ? 360 : 180;
  return [
    { label: 'Amplitude', xAxis, yAxis: { title: 'Amplitude', unit, ...scale }, series: seriesOf('amplitude') },
    {
      label: 'Phase lag',
      xAxis,
      yAxis: { title: 'Phase lag', unit: '°', min: 0, max: turn, interval: 90 },
      series: seriesOf('phase'),
    },
  ];
}

/** The frequencies on either side of the peak, itself included, that have at least half its power. */
function halfPowerPoints(amplitude: number[], top: number): number {
  const inBand = (k: number): boolean => amplitude[k] >= amplitude[top] * Math.SQRT1_2;
  let [first, last] = [top, top];
  while (inBand(first - 1)) first--;
  while (inBand(last + 1)) last++;
  return last - first + 1;
}

function peakChecks(run: HarmonicRun): Check[] {
  const peaks = reportedOutputs(run)
    .filter(({ id }) => peakOf(run, id) > 0)
    .map(({ id }) => {
      const { amplitude, frequencies } = curveOf(run, id);
      const top = frequencies.indexOf(run.result.outputs[id].peakFrequency);
      const atEnd = top === amplitude.length - 1 || (top === 0 && frequencies[0] > 0);
      return { id, atEnd, frequency: frequencies[top], points: halfPowerPoints(amplitude, top) };
    });
  if (peaks.length === 0) return [];
  const coarsest = peaks.reduce((worst, peak) => (peak.points < worst.points ? peak : worst));
  const edge = peaks.find(({ atEnd }) => atEnd);
  return [
    {
      title: 'Resolution of peaks',
      verdict: verdictOf(coarsest.points >= RESOLVING_POINTS),
      value: plural(coarsest.points, 'point'),
      detail: `In the half-power band of the worst output, "${coarsest.id}". At least ${RESOLVING_POINTS} are advised.`,
    },
    {
      title: 'Peaks inside the range',
      verdict: verdictOf(!edge),
      value: edge ? 'No' : 'Yes',
      detail: edge
        ? `"${edge.id}" is largest at the end, ${formatNumber(edge.frequency)} Hz, and may be larger beyond it.`
        : 'Resonances outside the range are not looked for.',
    },
  ];
}

export function harmonicChecks(run: HarmonicRun): Check[] {
  const { superposition } = run.result;
  return [...peakChecks(run), ...(superposition ? massChecks(superposition.massCaptured, superposition.modes) : [])];
}
