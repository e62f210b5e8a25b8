import { reaches } from '@shared/presentation/drawing/geometry';
import { outlinesOf } from '@shared/presentation/drawing/outlines';
import { fillIn, strokeIn, traceLoop, type Scene } from '../scene';

/** Closer than this, the lines of a mesh would merge. */
const LEAST_ROOM = 4;

export function paintMesh(scene: Scene): void {
  const { pen, geometry, shape, visible, palette, room } = scene;
  pen.beginPath();
  for (const solid of geometry.solids) {
    if (reaches(geometry.corners[solid], shape, visible)) traceLoop(scene, geometry.corners[solid]);
  }
  pen.globalAlpha = Math.min(0.55, 0.15 + room / 60);
  strokeIn(pen, palette.muted, 0.5);
  pen.globalAlpha = 1;
}

export function paintSolids(scene: Scene): void {
  const { pen, geometry, palette } = scene;
  for (const [material, loops] of outlinesOf(geometry)) {
    const position = geometry.model.materials?.findIndex(({ id }) => id === material) ?? -1;
    const tint = position < 0 ? palette.muted : palette.tints[position % palette.tints.length];
    pen.beginPath();
    for (const loop of loops) traceLoop(scene, loop);
    fillIn(pen, tint, 0.2);
    strokeIn(pen, tint, 1.25);
  }
  if (scene.room >= LEAST_ROOM) paintMesh(scene);
}
