import { cornersOf, dampingOf, designOrdinate, drawnPeriods, elasticOf } from '../../design-spectra';
import { formatPercent } from '../../format';
import type { ElasticSpectrum } from '../../motions';
import type { DesignSpectrum } from '../../project/targets';
import { METRES_PER, type Units } from '../../units';
import { scaleOf } from './traces';
import type { ChartAxis, ChartContent, ChartSeries } from '../charts/chart';

export const PERIOD_AXIS: ChartAxis = { title: 'Period', unit: 's' };
/** A target looks the same in every chart: in the theme's grey, which no spectrum of a record has. */
export const TARGET_STYLE = { colour: 6, weight: 'bold' } as const satisfies Partial<ChartSeries>;

/** EN 1998-1 gives its elastic spectrum up to here. */
const USUAL_LONGEST = 4;

type Curve = Pick<ElasticSpectrum, 'periods' | 'psa' | 'psv' | 'sd'>;

/** In the project's units. */
function curveOf(spectrum: DesignSpectrum, units: Units, periods: number[]): Curve {
  const psa = periods.map((period) => designOrdinate(spectrum, period) / METRES_PER[units.length]);
  const overOmega = (values: number[]): number[] => values.map((value, k) => (value * periods[k]) / (2 * Math.PI));
  return { periods, psa, psv: overOmega(psa), sd: overOmega(overOmega(psa)) };
}

/** What a record's spectrum is compared with: the elastic spectrum, whatever the behaviour factor. */
export function targetCurve(spectrum: DesignSpectrum, units: Units, longest: number): Curve {
  const periods = drawnPeriods(spectrum, longest).filter((period) => period <= longest);
  return curveOf(elasticOf(spectrum), units, periods);
}

const isReduced = (spectrum: DesignSpectrum): boolean => spectrum.type === 'eurocode-8' && spectrum.q !== undefined;

export function targetName(spectrum: DesignSpectrum): string {
  return `${spectrum.id}${isReduced(spectrum) ? ', elastic' : ''}, ζ = ${formatPercent(dampingOf(spectrum), 3)}`;
}

/** Far enough to show the model's first period, where that is a long one. */
export const longestDrawn = (firstPeriod?: number | null): number =>
  Math.max(USUAL_LONGEST, Math.ceil(1.25 * (firstPeriod ?? 0)));

export function designChart(
  spectrum: DesignSpectrum,
  units: Units,
  longest: number,
  withElastic = false,
): ChartContent {
  const { axis, factor } = scaleOf('Pseudo-acceleration', 'acceleration', units, true);
  const periods = drawnPeriods(spectrum, longest);
  const line = (name: string, of: DesignSpectrum): ChartSeries => ({
    name,
    x: periods,
    y: curveOf(of, units, periods).psa.map((value) => value * factor),
    peak: 'unlabelled',
  });
  const elastic = withElastic && isReduced(spectrum) ? [{ ...line('Elastic', elasticOf(spectrum)), dashed: true }] : [];
  return {
    label: 'Design spectrum',
    xAxis: PERIOD_AXIS,
    yAxis: { ...axis, min: 0 },
    series: [line(spectrum.id, spectrum), ...elastic],
  };
}

const CORNER_NAMES = { 'eurocode-8': ['TB', 'TC', 'TD'], 'asce-7': ['T0', 'TS', 'TL'], table: [] };

export function namedCorners(spectrum: DesignSpectrum): [name: string, period: number][] {
  return CORNER_NAMES[spectrum.type].map((name, k) => [name, cornersOf(spectrum)[k]]);
}
