import { fillIn, isInView, nodePixel, traceCircle, type Scene } from '../scene';

const LEAST_ROOM = 18;

/** A dot for each node where there is room, and a disc for a mass, whose area grows with it. */
export function paintNodes(scene: Scene): void {
  const { pen, geometry, palette, room } = scene;
  const masses = geometry.model.nodes.map(({ mass }) => (mass ? Math.max(mass.x ?? 0, mass.y ?? 0) : 0));
  const heaviest = masses.reduce((most, mass) => Math.max(most, mass), Number.MIN_VALUE);
  const largest = Math.min(6.5, room / 5);
  geometry.model.nodes.forEach(({ mass }, node) => {
    const hasMass = (masses[node] > 0 || Boolean(mass?.rz)) && largest >= 1;
    if ((!hasMass && room < LEAST_ROOM) || !isInView(scene, node)) return;
    const radius = hasMass ? largest * Math.max(0.6, Math.sqrt(Math.max(0, masses[node]) / heaviest)) : 1.75;
    pen.beginPath();
    traceCircle(pen, nodePixel(scene, node), radius);
    fillIn(pen, hasMass ? palette.muted : palette.ink);
  });
}
