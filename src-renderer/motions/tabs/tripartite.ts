import { formatNumber } from '@shared/format';
import { accelerationFactor, unitLabel, type Units } from '@shared/units';
import type { ChartContent, Diagonal, Range } from '@shared/presentation/charts/chart';

const MOST_DECADES = 4;
const MANTISSAS = [1, 2, 5];

/** Lines of one value at 1, 2 and 5 in each decade, with a label on the first. `perValue` turns a value into a factor. */
function family(power: 1 | -1, perValue: number, unit: string, periods: Range, velocities: Range): Diagonal[] {
  const corners = periods.flatMap((period) => velocities.map((psv) => Math.log10(psv / period ** power / perValue)));
  const lines: Diagonal[] = [];
  for (let decade = Math.floor(Math.min(...corners)); decade <= Math.max(...corners); decade++) {
    for (const mantissa of MANTISSAS) {
      const value = Number(`${mantissa}e${decade}`);
      const label = mantissa === 1 ? `${formatNumber(value)} ${unit}` : undefined;
      lines.push({ factor: perValue * value, power, label });
    }
  }
  return lines;
}

/** Puts pseudo-velocities on four-way logarithmic paper: PSv = PSa·T/2π = 2π·Sd/T. */
export function tripartite(chart: ChartContent, periods: Range, units: Units, inG: boolean): ChartContent {
  const values = chart.series.flatMap(({ y }) => Array.from(y).filter((value) => value > 0));
  const top = values.length > 0 ? Math.ceil(Math.log10(1.5 * Math.max(...values))) : 0;
  const bottom = Math.max(top - MOST_DECADES, Math.floor(Math.log10(Math.min(10 ** (top - 1), ...values))));
  const range = [bottom, top].map((decade) => Number(`1e${decade}`)) as Range;
  const [gravity, unit] = inG ? [accelerationFactor('g', units), 'g'] : [1, unitLabel('acceleration', units)];
  return {
    ...chart,
    label: 'Tripartite spectrum',
    xAxis: { ...chart.xAxis, log: true, min: periods[0], max: periods[1] },
    yAxis: { ...chart.yAxis, log: true, min: range[0], max: range[1] },
    diagonals: [
      ...family(1, gravity / (2 * Math.PI), unit, periods, range),
      ...family(-1, 2 * Math.PI, units.length, periods, range),
    ],
  };
}
