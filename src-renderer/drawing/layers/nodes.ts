import { fillIn, isInView, nodePixel, traceCircle, type Scene } from '../scene';

const LEAST_ROOM = 18;
/** The lines of a mesh show its nodes well enough until they are this far apart. */
const LEAST_MESH_ROOM = 44;

/** The pixels that there are for a symbol at each node. A frame beside a fine mesh has more than the mesh does. */
export function roomAtNodes({
  geometry: { members, solids, corners, x, y },
  view,
  room,
}: Scene): (node: number) => number {
  if (solids.length === 0) return () => room;
  const shortest = new Map<number, number>();
  for (const [i, j] of members.map((member) => corners[member])) {
    const pixels = view.zoom * Math.hypot(x[j] - x[i], y[j] - y[i]);
    for (const node of [i, j]) shortest.set(node, Math.min(pixels, shortest.get(node) ?? Infinity));
  }
  return (node) => shortest.get(node) ?? room;
}

/** A dot for each node where there is room, and a disc for a mass, whose area grows with it. */
export function paintNodes(scene: Scene): void {
  const { pen, geometry, palette } = scene;
  const masses = geometry.model.nodes.map(({ mass }) => (mass ? Math.max(mass.x ?? 0, mass.y ?? 0) : 0));
  const heaviest = masses.reduce((most, mass) => Math.max(most, mass), Number.MIN_VALUE);
  const isFew = masses.filter(Boolean).length <= 20;
  const roomAt = roomAtNodes(scene);
  const leastRoom = geometry.solids.length > 0 ? LEAST_MESH_ROOM : LEAST_ROOM;
  geometry.model.nodes.forEach(({ mass }, node) => {
    const room = roomAt(node);
    const largest = Math.max(isFew ? 4 : 0, Math.min(6.5, room / 5));
    const hasMass = (masses[node] > 0 || Boolean(mass?.rz)) && largest >= 1;
    if ((!hasMass && room < leastRoom) || !isInView(scene, node)) return;
    const radius = hasMass ? largest * Math.max(0.6, Math.sqrt(Math.max(0, masses[node]) / heaviest)) : 1.75;
    pen.beginPath();
    traceCircle(pen, nodePixel(scene, node), radius);
    fillIn(pen, hasMass ? palette.muted : palette.ink);
  });
}
