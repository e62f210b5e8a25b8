import type { PushoverAnalysis } from '../../project/analyses';
import type { PushoverResult } from '../../results';
import type { ChartContent, ChartSeries, Point } from '../charts/chart';
import { yieldEvents } from './yielding';
import { placesOf } from './places';
import { conversion } from './quantities';
import { analysisOf, type FinishedRun } from './run';
import type { Table } from './table';

export type PushoverRun = FinishedRun<PushoverResult>;

/** Along a plateau the base shear differs only by what the iteration leaves. */
const PLATEAU = 1e-7;

/** Such as "floor 3". */
export function controlPlace(run: PushoverRun): string {
  const { node, direction } = analysisOf(run) as PushoverAnalysis;
  const { model } = run.inputs;
  return `${placesOf(model).nodeNoun.toLowerCase()} ${node}${model.kind === 'plane' ? ` in ${direction}` : ''}`;
}

/** The point of the curve at a displacement, which lies between two steps if a step was cut. */
function curveAt({ displacements, baseShears }: PushoverResult, x: number): Point {
  const after = displacements.findIndex((reached) => Math.abs(reached) >= Math.abs(x));
  if (after <= 0) return { x, y: baseShears.at(after)! };
  const share = (x - displacements[after - 1]) / (displacements[after] - displacements[after - 1]);
  return { x, y: baseShears[after - 1] + share * (baseShears[after] - baseShears[after - 1]) };
}

/** Where the largest base shear is first reached. */
function peakPoint({ displacements, baseShears, peakBaseShear }: PushoverResult): Point {
  const step = baseShears.findIndex((shear) => Math.abs(shear) >= peakBaseShear * (1 - PLATEAU));
  return { x: displacements[step], y: baseShears[step] };
}

/** A push in the negative direction runs from right to left, and a chart's samples ascend. */
function ascending(points: (Point & { label?: string })[]): Pick<ChartSeries, 'x' | 'y' | 'labels'> {
  const sorted = [...points].sort((a, b) => a.x - b.x);
  const labels = sorted[0]?.label === undefined ? undefined : sorted.map(({ label }) => label!);
  return { x: sorted.map(({ x }) => x), y: sorted.map(({ y }) => y), labels };
}

function curveOf({ label, result, inputs }: PushoverRun, shown: PushoverRun): ChartSeries {
  const [length, force] = (['length', 'force'] as const).map((of) => conversion(of, inputs.units, shown.inputs.units));
  const points = result.displacements.map((x, step) => ({ x: x * length, y: result.baseShears[step] * force }));
  return { name: label, ...ascending(points) };
}

export function capacityChart(run: PushoverRun, other?: PushoverRun): ChartContent {
  const { result, inputs } = run;
  const orders = new Map(yieldEvents(run).map(({ at, order }) => [at, order]));
  const events = [...orders].map(([at, order]) => ({ ...curveAt(result, at), label: String(order) }));
  const marks: ChartSeries[] = [
    { name: 'Peak', colour: 3, draw: 'ring', ...ascending([peakPoint(result)]) },
    { name: 'Yielding, in order', colour: 2, draw: 'points', ...ascending(events) },
  ];
  return {
    label: 'Capacity curve',
    xAxis: { title: `Displacement of ${controlPlace(run)}`, unit: inputs.units.length },
    yAxis: { title: 'Base shear', unit: inputs.units.force },
    series: [
      curveOf(run, run),
      ...(other ? [{ ...curveOf(other, run), dashed: true }] : []),
      ...marks.filter(({ y }) => y.length > 0),
    ],
  };
}

export function landmarkTable(run: PushoverRun): Table {
  const { result, inputs, status } = run;
  const [first] = yieldEvents(run);
  const row = (name: string, { x, y }: Point): Table['rows'][0] => [name, x, y];
  const end = status === 'incomplete' ? 'Last step that converged' : result.collapse ? 'Collapse' : 'Target';
  return {
    columns: [
      { title: 'Point', align: 'left' },
      { title: 'Displacement', unit: inputs.units.length },
      { title: 'Base shear', unit: inputs.units.force },
    ],
    rows: [
      ...(first
        ? [
            row(
              `First ${first.summary!.ductility === null ? 'contact' : 'yield'}: ${first.name}`,
              curveAt(result, first.at),
            ),
          ]
        : []),
      row(status === 'incomplete' ? 'Peak so far' : 'Peak', peakPoint(result)),
      row(end, curveAt(result, result.displacements.at(-1)!)),
    ],
  };
}
