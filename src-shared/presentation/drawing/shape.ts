import type { PlaneModel } from '../../project/plane';
import type { NodalField } from '../../results';
import { geometryOf, type Geometry, type Positions } from './geometry';
import type { Point } from './view';

/** The share of the model's size that the largest displacement is drawn at. */
const DRAWN_SHARE = 0.08;
const MOST_PIECES = 12;

/** Where the model is drawn: at rest, or displaced. */
export interface Shape extends Positions {
  /** The drawn rotation of each node; NaN or absent where there is none. */
  turns?: Float64Array;
}

export function displacedShape(geometry: Geometry, field: NodalField, scale: number): Shape {
  const moved = (rest: Float64Array, by?: Float64Array): Float64Array =>
    rest.map((value, node) => value + scale * (by?.[node] || 0));
  return { x: moved(geometry.x, field.x), y: moved(geometry.y, field.y), turns: field.rz?.map((rz) => scale * rz) };
}

/**
 * Points along a member from i to j. A beam follows the cubic of its end rotations, and a released end takes the
 * rotation that leaves it without moment.
 */
export function memberLine(geometry: Geometry, shape: Shape, index: number, pieces = MOST_PIECES): Point[] {
  const element = geometry.model.elements[index];
  const [i, j] = geometry.corners[index];
  const [start, end] = [i, j].map((node) => ({ x: shape.x[node], y: shape.y[node] }));
  const [dx, dy] = [geometry.x[j] - geometry.x[i], geometry.y[j] - geometry.y[i]];
  if (element.type !== 'beam' || !shape.turns || pieces < 2 || (dx === 0 && dy === 0)) return [start, end];

  const chord = (dx * (end.y - start.y) - dy * (end.x - start.x)) / (dx * dx + dy * dy);
  const held = (name: 'i' | 'j', node: number): number | undefined =>
    element.releases?.includes(name) || !Number.isFinite(shape.turns![node]) ? undefined : shape.turns![node] - chord;
  const [atI, atJ] = [held('i', i), held('j', j)];
  const [a, b] = [atI ?? -(atJ ?? 0) / 2, atJ ?? -(atI ?? 0) / 2];
  const count = Math.min(Math.floor(pieces), MOST_PIECES);
  return Array.from({ length: count + 1 }, (_, k) => {
    const s = k / count;
    const bow = s * (1 - s) * (a * (1 - s) - b * s);
    return { x: start.x + s * (end.x - start.x) - bow * dy, y: start.y + s * (end.y - start.y) + bow * dx };
  });
}

/** The scale at which a displacement is plain to see, the bowing of beams included. It is 1 if nothing moves. */
export function automaticScale(model: PlaneModel, field: NodalField): number {
  const geometry = geometryOf(model);
  let largest = 0;
  for (let node = 0; node < geometry.x.length; node++) {
    largest = Math.max(largest, Math.hypot(field.x?.[node] || 0, field.y?.[node] || 0));
  }
  const shape = displacedShape(geometry, field, 1);
  for (const member of field.rz ? geometry.members : []) {
    const [i, j] = geometry.corners[member];
    memberLine(geometry, shape, member, 4).forEach(({ x, y }, k, { length }) => {
      const along = (rest: Float64Array): number => rest[i] + ((rest[j] - rest[i]) * k) / (length - 1);
      const distance = Math.hypot(x - along(geometry.x), y - along(geometry.y));
      // Anything less is the rounding of the coordinates.
      if (distance > 1e-12 * geometry.extent) largest = Math.max(largest, distance);
    });
  }
  return largest > 0 ? (DRAWN_SHARE * (geometry.extent || 1)) / largest : 1;
}
