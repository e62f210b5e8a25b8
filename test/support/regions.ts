import { addRegion } from '@shared/meshing';
import { projectOf } from './engine';
import { plane } from './planes';

export const box = (x, y, width, height): any => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];
export const region = (outline, size, more = {}): any => ({
  outline,
  size,
  material: 'steel',
  thickness: 0.2,
  ...more,
});
export const emptyPlane = (fields = {}) => projectOf({ model: plane({ nodes: [], elements: [], ...fields }) });

export function meshed(...regions) {
  const project = emptyPlane();
  for (const each of regions) addRegion(project, each);
  return project;
}

/** Measured without the mesher's own geometry. The boundary is made of the sides that only one triangle has. */
export function measure({ model }) {
  const nodes = new Map<string, any>(model.nodes.map((node) => [node.id, node]));
  const sides = new Map<string, number>();
  const found = { area: 0, boundary: 0, leastAngle: 180, longest: 0, meanSide: 0, isOriented: true };
  for (const element of model.elements.filter((it) => it.thickness)) {
    const corners = element.nodes.map((id) => nodes.get(id));
    corners.forEach((a, k) => {
      const [b, c] = [1, 2].map((step) => corners[(k + step) % corners.length]);
      const [ab, bc, ca] = [
        [a, b],
        [b, c],
        [c, a],
      ].map(([p, q]) => Math.hypot(p.x - q.x, p.y - q.y));
      found.area += (a.x * b.y - b.x * a.y) / 2;
      found.leastAngle = Math.min(
        found.leastAngle,
        (Math.acos((ab ** 2 + bc ** 2 - ca ** 2) / (2 * ab * bc)) * 180) / Math.PI,
      );
      found.isOriented &&= !sides.has(`${a.id} ${b.id}`);
      sides.set(`${a.id} ${b.id}`, ab);
    });
  }
  for (const [key, length] of sides) {
    if (!sides.has(key.split(' ').reverse().join(' '))) found.boundary += length;
    found.longest = Math.max(found.longest, length);
    found.meanSide += length / sides.size;
  }
  return found;
}
