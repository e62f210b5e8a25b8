import type { ModalSummary, RayleighCoefficients } from '../results';
import type { ChartContent, ChartSeries } from './charts/chart';

const CURVE_POINTS = 240;

export function rayleighRatio({ mass, stiffness }: RayleighCoefficients, frequency: number): number {
  const omega = 2 * Math.PI * frequency;
  return mass / (2 * omega) + (stiffness * omega) / 2;
}

/** Without the rigid-body modes, which have no ratio. */
export function dampedModes({
  dampingRatios,
  frequencies,
}: ModalSummary): { number: number; frequency: number; percent: number }[] {
  return dampingRatios.flatMap((ratio, index) =>
    ratio === null ? [] : { number: index + 1, frequency: frequencies[index], percent: 100 * ratio },
  );
}

/** For modes of which at least one is not rigid. */
export function dampingChart(summary: ModalSummary): ChartContent {
  const { rayleigh } = summary;
  const modes = dampedModes(summary);
  const highest = 1.25 * modes.at(-1)!.frequency;
  const mostPercent = 1.6 * Math.max(...modes.map(({ percent }) => percent)) || 1;
  // Closer together at low frequencies, where the mass term turns sharply.
  const x = Array.from({ length: CURVE_POINTS }, (_, i) => highest * ((i + 1) / CURVE_POINTS) ** 2);
  const curve = (name: string, colour: number, without?: object): ChartSeries => ({
    name,
    colour,
    dashed: without !== undefined,
    x,
    y: x.map((frequency) => 100 * rayleighRatio({ ...rayleigh!, ...without }, frequency)),
  });
  const points: ChartSeries = {
    name: 'Modes, with all their damping',
    draw: 'points',
    colour: 1,
    x: modes.map(({ frequency }) => frequency),
    y: modes.map(({ percent }) => percent),
    labels: modes.map(({ number }) => String(number)),
  };
  return {
    label: 'Damping ratio against frequency',
    xAxis: { title: 'Frequency', unit: 'Hz', min: 0, max: highest },
    yAxis: { title: 'Damping ratio ζ', unit: '%', min: 0, max: Number(mostPercent.toPrecision(2)) },
    series: rayleigh
      ? [curve('Rayleigh', 0), curve('Mass term', 2, { stiffness: 0 }), curve('Stiffness term', 3, { mass: 0 }), points]
      : [points],
  };
}
