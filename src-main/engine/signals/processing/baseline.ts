import type { Series } from '@shared/motions';
import type { StepOf } from '@shared/project/processing';
import { addScaled, dot, scale } from '../../linalg/vectors';
import { integrate } from '../series';

/** Takes from the acceleration the polynomial that leaves the least squares of it, or of its velocity or displacement. */
export function withoutBaseline({ dt, values }: Series, { order, fit = 'acceleration' }: StepOf<'baseline'>): Series {
  const fitted = (acceleration: Float64Array): Float64Array => {
    if (fit === 'acceleration') return acceleration.slice();
    const velocity = integrate(acceleration, 1 / values.length);
    return fit === 'velocity' ? velocity : integrate(velocity, 1 / values.length);
  };
  const [corrected, rest] = [values.slice(), fitted(values)];
  // Chebyshev polynomials, made orthonormal in what is fitted by Gram–Schmidt.
  const basis: { polynomial: Float64Array; image: Float64Array }[] = [];
  for (let degree = 0; degree <= Math.min(order, values.length - 2); degree++) {
    const polynomial = values.map((_, i) => Math.cos(degree * Math.acos((2 * i) / (values.length - 1) - 1)));
    const image = fitted(polynomial);
    for (const earlier of [...basis, ...basis]) {
      const overlap = dot(image, earlier.image);
      addScaled(image, -overlap, earlier.image);
      addScaled(polynomial, -overlap, earlier.polynomial);
    }
    const length = Math.sqrt(dot(image, image));
    for (const vector of [image, polynomial]) scale(vector, 1 / length);
    addScaled(corrected, -dot(rest, image), polynomial);
    basis.push({ polynomial, image });
  }
  return { dt, values: corrected };
}

/** Fades the end out, and takes away two long, smooth pulses so that the ground comes to rest where it began. */
export function broughtToRest(motion: Float64Array): Float64Array {
  const last = motion.length - 1;
  const faded = motion.map((value, i) => value * Math.min(1, (20 * (last - i)) / last));
  const even = motion.map((_, i) => (i * (last - i)) ** 2 / last ** 4);
  const odd = even.map((value, i) => value * (i / last - 0.5));
  const [drift, ofEven, ofOdd] = [faded, even, odd].map((values) => {
    const velocity = integrate(values, 1);
    return { velocity: velocity[last], displacement: integrate(velocity, 1)[last] };
  });
  // The odd pulse leaves no velocity.
  const evenShare = drift.velocity / ofEven.velocity;
  const oddShare = (drift.displacement - evenShare * ofEven.displacement) / ofOdd.displacement;
  return faded.map((value, i) => value - evenShare * even[i] - oddShare * odd[i]);
}

export function withoutDrift(series: Series): Series {
  const { dt, values } = withoutBaseline(series, { type: 'baseline', order: 5, fit: 'displacement' });
  return { dt, values: broughtToRest(values) };
}
