import { formatCount, formatNumber } from '../../format';
import type { Measures, Series } from '../../motions';
import type { RecordSource } from '../../project/signals';
import { accelerationFactor, GRAVITY, SI_UNITS, unitLabel, type Dimension, type Units } from '../../units';
import { conversion, scaled, withUnit } from '../results/quantities';
import { TIME_AXIS, type ChartAxis, type ChartContent } from '../charts/chart';
import type { Fact } from '../../tables';

/** How values in the project's units are shown. */
export interface Scale {
  axis: ChartAxis;
  factor: number;
}

export function scaleOf(title: string, dimension: Dimension, units: Units, inG = false): Scale {
  if (inG && dimension === 'acceleration')
    return { axis: { title, unit: 'g' }, factor: 1 / accelerationFactor('g', units) };
  return { axis: { title, unit: unitLabel(dimension, units) }, factor: 1 };
}

export function traceChart(name: string, { dt, values }: Series, { axis, factor }: Scale): ChartContent {
  const series = [{ name, x: { step: dt }, y: scaled(values, factor), peak: true }];
  return { label: 'Trace', xAxis: TIME_AXIS, yAxis: axis, series };
}

export function samplingFacts({ dt, values }: Series): Fact[] {
  return [
    ['Samples', `${formatCount(values.length)} at ${formatNumber(dt)} s`],
    ['Duration', `${formatNumber(Math.max(0, values.length - 1) * dt, 6)} s`],
  ];
}

export function sourceFacts({ format, event, station, component }: RecordSource): Fact[] {
  return [
    ['Format', format],
    ['Event', event],
    ['Station', station],
    ['Component', component],
  ];
}

export function measureFacts({ pga, pgv, pgd, arias, cav, d5_95 }: Measures, units: Units): Fact[] {
  const shown = (value: number, dimension: Dimension): string =>
    withUnit(value * conversion(dimension, SI_UNITS, units), dimension, units);
  return [
    ['PGA', `${formatNumber(pga / GRAVITY)} g`],
    ['PGV', shown(pgv, 'velocity')],
    ['PGD', shown(pgd, 'length')],
    ['Arias intensity', shown(arias, 'velocity')],
    ['CAV', shown(cav, 'velocity')],
    ['Duration 5–95%', shown(d5_95, 'time')],
  ];
}
