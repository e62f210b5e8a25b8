import { formatNumber } from '../../../format';
import type { Sweep } from '../../../project/studies';
import type { SweepResult } from '../../../results';
import type { ChartContent, ChartSeries } from '../../charts/chart';
import { peakIn, peakUnits } from './runs';

/** One output against the first parameter, with a line for each value of the second. A run without an answer leaves a gap. */
export function sweepChart({ parameters: [{ values }] }: Sweep, result: SweepResult, output: string): ChartContent {
  const log = !Array.isArray(values) && values.log;
  const [first, second] = result.parameters;
  const x = [...new Set(first.values)].sort((a, b) => a - b);
  const found = new Map(result.runs.map((run) => [String(run.values), peakIn(run, output)]));
  const series = (second?.values ?? [undefined]).map((other): ChartSeries => ({
    name: second ? `${second.name} = ${formatNumber(other)} ${second.unit}`.trim() : output,
    draw: 'both',
    x,
    y: x.map((value) => found.get(String(second ? [value, other] : [value])) ?? NaN),
  }));
  return {
    label: `${output} against ${first.name}`,
    xAxis: { title: first.name, unit: first.unit, log },
    yAxis: {
      title: output,
      unit: peakUnits(result).get(output),
      ...(series.every(({ y }) => !Array.from(y).some((value) => value < 0)) && { min: 0 }),
    },
    series,
  };
}
