import type { BeamEnd } from '@shared/project/plane';
import { fillIn, strokeIn, traceCircle, traceLine, type Scene } from '../scene';
import { insideEnd, memberPixels, PLASTIC_INSET } from './members';

/** A hinge, or a whole element, that has yielded. `index` is the element's place in the model. */
export interface Light {
  index: number;
  end?: BeamEnd;
  /** It is yielding at this instant. */
  isActive: boolean;
}

const RADIUS = 5;

/** One that is yielding is solid, with a glow; one that has yielded before is hollow. So colour is not the only sign. */
export function paintLights(scene: Scene, lights: readonly Light[]): void {
  const { pen, palette, room } = scene;
  const size = Math.min(1, room / (4 * PLASTIC_INSET));
  const radius = Math.max(2.5, size * RADIUS);
  for (const { index, end, isActive } of lights) {
    const line = memberPixels(scene, index);
    const isPoint = Math.hypot(line.at(-1)!.x - line[0].x, line.at(-1)!.y - line[0].y) < 4 * radius;
    const spot = end ? insideEnd(end === 'i' ? line : line.toReversed(), size * PLASTIC_INSET) : line[0];
    pen.beginPath();
    if (end || isPoint) traceCircle(pen, spot, radius);
    else traceLine(pen, line);
    if (isActive) {
      pen.globalAlpha = 0.45;
      strokeIn(pen, palette.highlight, 2.4 * radius);
      pen.globalAlpha = 1;
    }
    if (end || isPoint) {
      fillIn(pen, isActive ? palette.load : palette.paper);
      strokeIn(pen, palette.load, 1.75);
    } else {
      strokeIn(pen, palette.load, 0.9 * radius);
      if (!isActive) strokeIn(pen, palette.paper, 0.3 * radius);
    }
  }
}
