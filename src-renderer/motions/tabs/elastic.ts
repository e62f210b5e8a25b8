import { periodGrid } from '@shared/design-spectra';
import { formatPercent } from '@shared/format';
import type { ElasticSpectrum } from '@shared/motions';
import type { DesignSpectrum } from '@shared/project/targets';
import type { Units } from '@shared/units';
import { call } from '../../ipc/client';
import { PERIOD_AXIS, TARGET_STYLE, targetCurve, targetName } from '@shared/presentation/motions/curves';
import { axisName, type ChartSeries } from '@shared/presentation/charts/chart';
import type { Plot } from '../export/columns';
import { scaleOf, type Scale } from '@shared/presentation/motions/traces';
import { ORDINATES } from '../plots';
import type { SignalRequest } from '../request';
import { tripartite } from './tripartite';

export const AXES = {
  log: 'Logarithmic',
  linear: 'Linear',
  tripartite: 'Tripartite',
  adrs: 'Acceleration–displacement',
};

type Ordinate = keyof typeof ORDINATES;

export interface ElasticSettings {
  ordinate: Ordinate;
  percentages: string;
  axes: keyof typeof AXES;
  /** Without one, it suits the axes. */
  longest?: number;
  original: boolean;
}

export const SHORTEST_PERIOD = 0.01;
const PERIOD_RATIO = 1.02;
const MOST_DAMPINGS = 8;

export const usualLongest = (axes: keyof typeof AXES): number => (axes === 'linear' || axes === 'adrs' ? 4 : 10);

const dampingsOf = (text: string): number[] => [
  ...new Set(text.match(/[^\s,;%]+/g)?.map((word) => Number(word) / 100)),
];

export function dampingsRefusal(text: string): string | undefined {
  const dampings = dampingsOf(text);
  const valid =
    dampings.length > 0 && dampings.length <= MOST_DAMPINGS && dampings.every((ratio) => ratio >= 0 && ratio < 1);
  return valid ? undefined : `List up to ${MOST_DAMPINGS} percentages below 100, such as 2, 5, 7.5.`;
}

/** A design spectrum has no absolute acceleration or relative velocity. */
type Curve = Omit<ChartSeries, 'x' | 'y'> & { of: Pick<ElasticSpectrum, 'periods'> & Partial<ElasticSpectrum> };

export interface ElasticQuestion extends ElasticSettings {
  request: SignalRequest;
  /** The original's, to draw beside it. */
  before?: SignalRequest;
  target?: DesignSpectrum;
  inG: boolean;
}

function scaleFor(ordinate: Ordinate, units: Units, inG: boolean): Scale {
  return scaleOf(ORDINATES[ordinate].title, ORDINATES[ordinate].dimension, units, inG);
}

function accelerationDisplacement(curves: Curve[], units: Units, inG: boolean): Plot {
  const [across, up] = [scaleFor('sd', units, inG).axis, scaleFor('psa', units, inG)];
  const series = curves.map(({ of, ...style }) => ({ ...style, x: of.sd!, y: of.psa!.map((a) => a * up.factor) }));
  const [xAxis, yAxis] = [across, up.axis].map((axis) => ({ ...axis, min: 0 }));
  return {
    chart: { label: 'Acceleration–displacement spectrum', xAxis, yAxis, series, paths: true },
    columns: series.flatMap(({ name, x, y }, k) => [
      { title: axisName(PERIOD_AXIS), values: curves[k].of.periods },
      { title: `${name}: ${axisName(xAxis)}`, values: x },
      { title: `${name}: ${axisName(yAxis)}`, values: y },
    ]),
  };
}

export async function elasticPlot(question: ElasticQuestion): Promise<Plot> {
  const { request, before, target, inG, axes, longest = usualLongest(axes) } = question;
  const { units } = request;
  const periods = [0, ...periodGrid([SHORTEST_PERIOD, longest], PERIOD_RATIO)];
  const dampings = dampingsOf(question.percentages);
  const [spectra, originals = []] = await Promise.all(
    [request, before].map((asked) => asked && call('signal.spectra', { ...asked, dampings, periods })),
  );
  const nameOf = ({ damping }: ElasticSpectrum): string => `ζ = ${formatPercent(damping, 3)}`;
  const curves: Curve[] = [
    ...spectra!.map((of, colour) => ({ of, colour, name: nameOf(of), peak: axes === 'log' || axes === 'linear' })),
    ...originals.map((of, colour): Curve => ({ of, colour, name: `Original, ${nameOf(of)}`, weight: 'faint' })),
    ...(target ? [{ of: targetCurve(target, units, longest), name: targetName(target), ...TARGET_STYLE }] : []),
  ];
  if (axes === 'adrs') return accelerationDisplacement(curves, units, inG);

  const ordinate = axes === 'tripartite' ? 'psv' : question.ordinate;
  const { axis, factor } = scaleFor(ordinate, units, inG);
  const chart = {
    label: `${axis.title} spectrum`,
    xAxis: { ...PERIOD_AXIS, log: axes === 'log' },
    yAxis: { ...axis, min: 0 },
    series: curves.flatMap(({ of, ...style }) =>
      of[ordinate] ? [{ ...style, x: of.periods, y: of[ordinate].map((value) => value * factor) }] : [],
    ),
  };
  return { chart: axes === 'tripartite' ? tripartite(chart, [SHORTEST_PERIOD, longest], units, inG) : chart };
}
