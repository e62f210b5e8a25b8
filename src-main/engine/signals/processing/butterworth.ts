import type { Series } from '@shared/motions';
import { DEFAULT_FILTER_ORDER, type StepOf } from '@shared/project/processing';

/** y = (b0 + b1·z⁻¹ + b2·z⁻²)/(1 + a1·z⁻¹ + a2·z⁻²)·x */
type Section = [b0: number, b1: number, b2: number, a1: number, a2: number];

/** The bilinear transform of each pair of poles, and of the real one of an odd order, with the corner prewarped. */
function sections(order: number, corner: number, dt: number, isHighPass: boolean): Section[] {
  const w = Math.tan(Math.PI * corner * dt);
  const pairs = Array.from({ length: order >> 1 }, (_, k): Section => {
    const damping = 2 * w * Math.sin((Math.PI * (2 * k + 1)) / (2 * order));
    const scale = 1 + damping + w * w;
    const gain = (isHighPass ? 1 : w * w) / scale;
    return [gain, (isHighPass ? -2 : 2) * gain, gain, (2 * (w * w - 1)) / scale, (1 - damping + w * w) / scale];
  });
  const gain = (isHighPass ? 1 : w) / (1 + w);
  return order % 2 ? [...pairs, [gain, isHighPass ? -gain : gain, 0, (w - 1) / (w + 1), 0]] : pairs;
}

function pass(values: Float64Array, cascade: Section[]): void {
  for (const [b0, b1, b2, a1, a2] of cascade) {
    let [first, second] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      const x = values[i];
      const y = (values[i] = b0 * x + first);
      first = b1 * x - a1 * y + second;
      second = b2 * x - a2 * y;
    }
  }
}

/** The ringing of a filter has died to a millionth after this many periods of its corner, for each order. */
const RINGING = 1.5;
const MOST_RINGING_SAMPLES = 10_000_000;

/** The record is taken as zero outside itself, and keeps its length: pad it first to keep the filter's transients. */
export function butterworth({ dt, values }: Series, step: StepOf<'filter'>): Series {
  const { highPass, lowPass, order = DEFAULT_FILTER_ORDER, phase = 'zero' } = step;
  const cascade = [
    ...(highPass ? sections(order, highPass, dt, true) : []),
    ...(lowPass ? sections(order, lowPass, dt, false) : []),
  ];
  const ringing = Math.min(
    MOST_RINGING_SAMPLES,
    Math.ceil((RINGING * (order + 1)) / ((highPass ?? lowPass!) * dt)) + 100,
  );
  const padded = new Float64Array(values.length + (phase === 'zero' ? ringing : 0));
  padded.set(values);
  pass(padded, cascade);
  if (phase === 'zero') {
    pass(padded.reverse(), cascade);
    padded.reverse();
  }
  return { dt, values: padded.slice(0, values.length) };
}
