import FFT from 'fft.js';
import { periodGrid } from '@shared/design-spectra';
import type { FourierSpectrum, Series } from '@shared/motions';
import { badInput } from '@shared/problems';

const SMOOTHED_RATIO = 1.015;
/** Konno and Ohmachi's window is cut after its second lobe, beyond which it weighs under 0.03%. */
const WINDOW_REACH = 2 * Math.PI;

/** |∫ a·e^(−iωt) dt| from 0 to the Nyquist frequency, with zeros added up to a power of two and at least `seconds`. */
export function fourierAmplitudes({ dt, values }: Series, seconds = 0): FourierSpectrum {
  const size = 2 ** Math.max(2, Math.ceil(Math.log2(Math.max(values.length, Math.min(2 ** 22, seconds / dt)))));
  const [input, output] = [new Float64Array(size), new Float64Array(2 * size)];
  input.set(values);
  new FFT(size).realTransform(output, input);
  const frequencies = new Float64Array(size / 2 + 1).map((_, k) => k / (size * dt));
  return { frequencies, amplitudes: frequencies.map((_, k) => dt * Math.hypot(output[2 * k], output[2 * k + 1])) };
}

/** Konno and Ohmachi (1998), on frequencies of equal ratio. A smaller `bandwidth` smooths more; 40 is usual. */
function smoothed({ frequencies, amplitudes }: FourierSpectrum, bandwidth: number): FourierSpectrum {
  const [step, logarithms] = [frequencies[1], frequencies.map(Math.log10)];
  // Between lines that are far apart the window's zeros can fall on both, which gives false spikes. There it sits on them.
  const onLine = (centre: number): number =>
    centre * (SMOOTHED_RATIO - 1) < step ? step * Math.round(centre / step) : centre;
  const grid = periodGrid([step, frequencies[frequencies.length - 1]], SMOOTHED_RATIO);
  const centres = Float64Array.from(new Set(grid.map(onLine))).sort();
  const reach = 10 ** (WINDOW_REACH / bandwidth);
  const smooth = (centre: number): number => {
    const [middle, last] = [Math.log10(centre), Math.min(frequencies.length - 1, Math.ceil((centre * reach) / step))];
    let [sum, weights] = [0, 0];
    for (let k = Math.max(1, Math.floor(centre / reach / step)); k <= last; k++) {
      const angle = bandwidth * (logarithms[k] - middle);
      const weight = angle === 0 ? 1 : (Math.sin(angle) / angle) ** 4;
      sum += weight * amplitudes[k];
      weights += weight;
    }
    return sum / weights;
  };
  return { frequencies: centres, amplitudes: centres.map(smooth) };
}

export function fourierSpectrum(series: Series, bandwidth?: number): FourierSpectrum {
  if (bandwidth === undefined) return fourierAmplitudes(series);
  if (bandwidth >= 1 && bandwidth <= 1000) return smoothed(fourierAmplitudes(series), bandwidth);
  throw badInput(`The bandwidth of the smoothing is ${bandwidth}, but it must be from 1 to 1,000. 40 is usual.`, [
    'bandwidth',
  ]);
}
