import type { ShapePoint, SolidShape } from './solid';

const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

function point(xi: number, eta: number): ShapePoint {
  return {
    weight: 1,
    values: CORNERS.map(([a, b]) => ((1 + a * xi) * (1 + b * eta)) / 4),
    byXi: CORNERS.map(([a, b]) => (a * (1 + b * eta)) / 4),
    byEta: CORNERS.map(([a, b]) => (b * (1 + a * xi)) / 4),
  };
}

const gauss = CORNERS.map(([a, b]) => point(a / Math.sqrt(3), b / Math.sqrt(3)));

/** The bilinear quadrilateral, with 2 × 2 Gauss points. */
export const QUAD: SolidShape = { stiffnessPoints: gauss, massPoints: gauss, centre: point(0, 0) };
