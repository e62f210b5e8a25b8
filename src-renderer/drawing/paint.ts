import type { StaticLoad } from '@shared/project/loads';
import type { Geometry } from '@shared/presentation/drawing/geometry';
import { paintLabels } from './layers/labels';
import { paintLinks, paintTies } from './layers/links';
import { paintLoads } from './layers/loads';
import { paintMembers } from './layers/members';
import { paintNodes } from './layers/nodes';
import { paintRest } from './layers/rest';
import { paintSolids } from './layers/solids';
import { paintSupports } from './layers/supports';
import { paletteOf, type Scene } from './scene';
import type { Shape } from '@shared/presentation/drawing/shape';
import { visibleBox, type Size, type View } from '@shared/presentation/drawing/view';

/** Symbols and bowed beams reach this far beyond their nodes. */
const OVERHANG_PIXELS = 60;

/** Clears the canvas, and gives it a pixel for each of the screen's. */
export function beginScene(
  canvas: HTMLCanvasElement,
  size: Size,
  geometry: Geometry,
  shape: Shape,
  view: View,
  { pixelRatio = devicePixelRatio, palette = paletteOf(canvas) } = {},
): Scene {
  canvas.width = Math.max(1, Math.round(size.width * pixelRatio));
  canvas.height = Math.max(1, Math.round(size.height * pixelRatio));
  const pen = canvas.getContext('2d')!;
  pen.scale(canvas.width / size.width, canvas.height / size.height);
  pen.lineJoin = pen.lineCap = 'round';
  pen.font = `10.5px ${palette.font}`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  const visible = visibleBox(view, size, OVERHANG_PIXELS);
  return { pen, palette, geometry, shape, view, visible, room: geometry.spacing * view.zoom };
}

/** The layers, from the bottom up. */
export function paintModel(scene: Scene, loads: readonly StaticLoad[]): void {
  const isDisplaced = scene.shape !== scene.geometry;
  if (isDisplaced) paintRest(scene);
  for (const layer of [paintSolids, paintTies, paintMembers, paintLinks, paintSupports, paintNodes]) layer(scene);
  if (!isDisplaced) paintLabels(scene);
  paintLoads(scene, loads);
}
