import { outlinesOf } from '@shared/presentation/drawing/outlines';
import { strokeIn, traceLine, traceLoop, type Scene } from '../scene';
import { memberPixels, membersInView } from './members';

/** The undeformed model, faintly. */
export function paintRest(displaced: Scene): void {
  const scene = { ...displaced, shape: displaced.geometry };
  const { pen, geometry, palette } = scene;
  pen.beginPath();
  for (const loops of outlinesOf(geometry).values()) for (const loop of loops) traceLoop(scene, loop);
  for (const member of membersInView(scene)) traceLine(pen, memberPixels(scene, member));
  strokeIn(pen, palette.faint, 1);
}
