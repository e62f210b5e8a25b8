import type { SuiteAssessment } from '../../motions';
import type { DesignSpectrum } from '../../project/targets';
import { METRES_PER, type Units } from '../../units';
import { scaleOf } from './traces';
import { PERIOD_AXIS, TARGET_STYLE, targetName } from './curves';
import type { ChartContent, ChartSeries, Range } from '../charts/chart';

interface Comparison {
  /** With the target as its only curve, and the ends of the range marked. */
  chart: ChartContent;
  /** The places, among the assessment's periods, of those in the range. */
  inRange: number[];
  /** From values in m/s² at the assessment's periods. */
  line(name: string, values: number[]): ChartSeries;
  /** A share of the target, over the range. */
  bound(name: string, share: number): ChartSeries;
}

/** The parts of a chart that sets records beside a target. */
export function comparison(
  { periods, target: ordinates }: SuiteAssessment,
  {
    target,
    range,
    units,
    inG,
    log,
  }: { target: DesignSpectrum; range: Range; units: Units; inG: boolean; log: boolean },
): Comparison {
  const { axis, factor } = scaleOf('Pseudo-acceleration', 'acceleration', units, inG);
  const within = ([from, to]: Range): number[] =>
    [...periods.keys()].filter((k) => periods[k] >= from && periods[k] <= to);
  const line = (name: string, values: number[], at = [...periods.keys()], share = 1): ChartSeries => ({
    name,
    x: at.map((k) => periods[k]),
    y: at.map((k) => (share * values[k] * factor) / METRES_PER[units.length]),
  });
  const inRange = within(range);
  const defined = within(target.type === 'table' ? [target.periods[0], target.periods.at(-1)!] : [0, Infinity]);
  return {
    chart: {
      label: 'Spectra and target',
      xAxis: { ...PERIOD_AXIS, log },
      yAxis: { ...axis, min: 0 },
      series: [{ ...line(targetName(target), ordinates, defined), ...TARGET_STYLE }],
      references: range.map((value) => ({ axis: 'x', value, label: `${value} s` })),
    },
    inRange,
    line,
    bound: (name, share) => ({ ...line(name, ordinates, inRange, share), colour: 1, dashed: true }),
  };
}
