/** Keeps one signal, at 40 MB, small enough to pass between threads and to draw. */
export const MOST_SAMPLES = 5_000_000;
/** Leaves room to square a value, as energies do. */
export const LARGEST_VALUE = 1e100;

/** How many samples lie at 0, dt, 2dt, … up to the duration, rounding error aside. */
export function sampleCount(duration: number, dt: number): number {
  return Math.floor((duration / dt) * (1 + 1e-12)) + 1;
}

/** The largest absolute value. */
export function peakOf(values: Float64Array): number {
  let peak = 0;
  for (let i = 0; i < values.length; i++) peak = Math.max(peak, Math.abs(values[i]));
  return peak;
}

export function scaled(values: ArrayLike<number>, factor: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = values[i] * factor;
  return result;
}

/** The running integral from zero, by the trapezoidal rule. */
export function integrate(values: Float64Array, dt: number): Float64Array {
  const integral = new Float64Array(values.length);
  for (let i = 1; i < values.length; i++) integral[i] = integral[i - 1] + (dt * (values[i - 1] + values[i])) / 2;
  return integral;
}

/** `count` samples, `dt` apart from the first time, of the straight lines through the points. Times must increase. */
export function interpolate(times: Float64Array, values: Float64Array, dt: number, count: number): Float64Array {
  let left = 0;
  return new Float64Array(count).map((_, i) => {
    const t = times[0] + i * dt;
    while (left < times.length - 2 && times[left + 1] <= t) left++;
    const fraction = (t - times[left]) / (times[left + 1] - times[left]);
    return values[left] + fraction * (values[left + 1] - values[left]);
  });
}
