import type { Series } from '@shared/motions';
import type { StepOf } from '@shared/project/processing';

export function trimmed({ dt, values }: Series, { from = 0, to = Infinity }: StepOf<'trim'>): Series {
  return { dt, values: values.slice(Math.round(from / dt), Math.round(to / dt) + 1) };
}

export function padded({ dt, values }: Series, { before = 0, after = 0 }: StepOf<'pad'>): Series {
  const result = new Float64Array(Math.round(before / dt) + values.length + Math.round(after / dt));
  result.set(values, Math.round(before / dt));
  return { dt, values: result };
}

/** Half a cosine from 0 to 1 as `time` goes from 0 to `length`. */
export function fadeIn(time: number, length: number): number {
  return time >= length ? 1 : (1 - Math.cos((Math.PI * time) / length)) / 2;
}

export function tapered({ dt, values }: Series, { start = 0, end = 0 }: StepOf<'taper'>): Series {
  const last = values.length - 1;
  return { dt, values: values.map((value, i) => value * fadeIn(i * dt, start) * fadeIn((last - i) * dt, end)) };
}

/** The component at `degrees` from the first towards the second. The shorter of the two is taken as zero after its end. */
export function rotated(first: Series, second: Series, degrees: number): Series {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  const values = new Float64Array(Math.max(first.values.length, second.values.length));
  return { dt: first.dt, values: values.map((_, i) => cos * (first.values[i] ?? 0) + sin * (second.values[i] ?? 0)) };
}
