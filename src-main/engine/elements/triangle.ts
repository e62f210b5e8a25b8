import type { ShapePoint, SolidShape } from './solid';

function point(xi: number, eta: number, weight: number): ShapePoint {
  return { weight, values: [1 - xi - eta, xi, eta], byXi: [-1, 1, 0], byEta: [-1, 0, 1] };
}

const centre = point(1 / 3, 1 / 3, 1 / 2);

/** The constant-strain triangle. The middles of its sides integrate its mass exactly. */
export const TRIANGLE: SolidShape = {
  stiffnessPoints: [centre],
  massPoints: [point(1 / 2, 0, 1 / 6), point(1 / 2, 1 / 2, 1 / 6), point(0, 1 / 2, 1 / 6)],
  centre,
};
