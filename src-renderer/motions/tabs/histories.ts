import { formatNumber } from '@shared/format';
import { MEASURE_NAMES, MEASURES } from '@shared/measure-table';
import type { Measures } from '@shared/motions';
import { GRAVITY, SI_UNITS, unitLabel } from '@shared/units';
import { conversion, scaled } from '@shared/presentation/results/quantities';
import { TIME_AXIS, type ChartContent, type ChartSeries } from '@shared/presentation/charts/chart';
import type { TableCell } from '@shared/tables';
import { startOf } from '@shared/project/processing';
import { type Sampled } from '../motion';
import type { Scale } from '@shared/presentation/motions/traces';

/** The theme's grey. */
export const GREY = 6;

/** One history of a motion, over that of its original. Both keep the original's clock, so a trim shows what it kept. */
export function overlaidChart(
  label: string,
  { motion, original }: { motion: Sampled; original?: Sampled },
  historyOf: (sampled: Sampled) => Float64Array,
  { axis, factor }: Scale,
  peak = true,
): ChartContent {
  function line(name: string, sampled: Sampled, start = 0): ChartSeries {
    const [step, y] = [sampled.signal.dt, scaled(historyOf(sampled), factor)];
    return { name, x: start === 0 ? { step } : y.map((_, i) => start + i * step), y, peak, colour: 0 };
  }
  const { id, processing } = motion.request.signal;
  if (!original) return { label, xAxis: TIME_AXIS, yAxis: axis, series: [line(id, motion)] };
  const start = startOf(processing, original.signal.dt);
  return {
    label,
    xAxis: start === 0 ? TIME_AXIS : { ...TIME_AXIS, title: 'Time in the original' },
    yAxis: axis,
    series: [{ ...line('Original', original), colour: GREY, weight: 'faint' }, line('Processed', motion, start)],
  };
}

function changeOf(before: number | null, after: number | null): string {
  if (!before || after === null) return '–';
  const percent = Number((100 * (after / before - 1)).toFixed(1));
  return `${percent > 0 ? '+' : ''}${formatNumber(percent)}%`;
}

/** Each measure with its unit: its value, or its values before and after with the change. */
export function measureRows(motion: Sampled, original: Sampled | undefined, inG: boolean): TableCell[][] {
  const { units } = motion.request;
  return MEASURE_NAMES.map((name) => {
    const [title, dimension] = MEASURES[name];
    const [unit, factor] =
      inG && dimension === 'acceleration'
        ? ['g', 1 / GRAVITY]
        : [unitLabel(dimension, units), conversion(dimension, SI_UNITS, units)];
    const shown = (measures: Measures): number | null => measures[name] && measures[name] * factor;
    const [before, after] = [original && shown(original.measures), shown(motion.measures)];
    return [`${title} (${unit})`, ...(before === undefined ? [after] : [before, after, changeOf(before, after)])];
  });
}
