import { paintHighlight } from '../../drawing/layers/highlight';
import { fillIn, pixelOf, strokeIn, traceLine, type Scene } from '../../drawing/scene';
import type { Items } from '../operations/sketch';
import { pointRings } from '../regions';

const HANDLE = 3;

export function paintItems(scene: Scene, { nodes = [], elements = [], regions = [] }: Partial<Items>): void {
  const { pen, palette, geometry } = scene;
  pen.beginPath();
  for (const region of geometry.model.regions?.filter(({ id }) => regions.includes(id)) ?? []) {
    for (const ring of pointRings(region))
      traceLine(
        pen,
        [...ring, ring[0]].map((point) => pixelOf(scene, point)),
      );
  }
  strokeIn(pen, palette.highlight, 3);
  paintHighlight(scene, nodes, elements);
}

/** The corners of regions, which can be dragged. */
export function paintHandles(scene: Scene): void {
  const { pen, palette, geometry } = scene;
  pen.beginPath();
  for (const corner of (geometry.model.regions ?? []).flatMap(pointRings).flat()) {
    const { x, y } = pixelOf(scene, corner);
    pen.rect(x - HANDLE, y - HANDLE, 2 * HANDLE, 2 * HANDLE);
  }
  fillIn(pen, palette.paper);
  strokeIn(pen, palette.ink, 1);
}
