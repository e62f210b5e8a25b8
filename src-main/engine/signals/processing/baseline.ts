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
