import { indexById } from '@shared/project/items';
import { fillIn, nodePixel, strokeIn, traceCircle, traceLine, traceLoop, type Scene } from '../scene';
import { memberPixels } from './members';

const FEW = 8;

export function paintHighlight(scene: Scene, nodes: readonly string[], elements: readonly string[]): void {
  const { pen, geometry, palette } = scene;
  const all = geometry.model.elements;
  const indices = elements.length > FEW ? indexById(all) : undefined;
  pen.beginPath();
  for (const id of elements) {
    const index = indices ? (indices.get(id) ?? -1) : all.findIndex((element) => element.id === id);
    const corners = geometry.corners[index] ?? [];
    if (corners.length === 0) continue;
    if (corners.length > 2) traceLoop(scene, corners);
    else traceLine(pen, memberPixels(scene, index));
    // An element that is too small to see gets a ring.
    const [first, second] = corners.map((node) => nodePixel(scene, node));
    if (!indices && Math.hypot(second.x - first.x, second.y - first.y) < 4) traceCircle(pen, first, 10);
  }
  pen.globalAlpha = 0.7;
  strokeIn(pen, palette.highlight, elements.length > 1000 ? 0.5 : Math.max(2.5, Math.min(6, scene.room / 6)));
  pen.globalAlpha = 1;

  pen.beginPath();
  for (const id of nodes) {
    const node = geometry.nodeIndex.get(id);
    if (node !== undefined) traceCircle(pen, nodePixel(scene, node), nodes.length > FEW ? 3 : 8);
  }
  fillIn(pen, palette.highlight, 0.3);
  strokeIn(pen, palette.highlight, 2);
}
