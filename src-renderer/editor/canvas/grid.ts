import { formatNumber } from '@shared/format';
import { strokeIn, traceLine, write, type Scene } from '../../drawing/scene';
import { screenX, screenY, type Size } from '@shared/presentation/drawing/view';
import { tidy } from '../operations/points';

const LEAST_LINE_GAP = 7;
const LEAST_LABEL_GAP = 56;

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, k) => tidy((first + k) * step));
}

/** The least of 1, 2, 10, 20, … steps that spans this many pixels. */
function widened(step: number, zoom: number, pixels: number): number {
  let times = 1;
  for (let k = 0; times * step * zoom < pixels; k++) times *= k % 2 === 0 ? 2 : 5;
  return times * step;
}

/** Faint lines at each step, stronger ones where the coordinate is written, and the axes. */
export function paintGrid(scene: Scene, { width, height }: Size, step: number): void {
  const { pen, view, visible, palette } = scene;
  const labelled = widened(step, view.zoom, LEAST_LABEL_GAP);
  const across = (gap: number): number[] => multiples(gap, visible.left, visible.right);
  const up = (gap: number): number[] => multiples(gap, visible.bottom, visible.top);
  const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;

  function rule(xs: number[], ys: number[], opacity: number): void {
    pen.beginPath();
    for (const x of xs.map((each) => crisp(screenX(view, each))))
      traceLine(pen, [
        { x, y: 0 },
        { x, y: height },
      ]);
    for (const y of ys.map((each) => crisp(screenY(view, each))))
      traceLine(pen, [
        { x: 0, y },
        { x: width, y },
      ]);
    pen.globalAlpha = opacity;
    strokeIn(pen, palette.faint, 1);
    pen.globalAlpha = 1;
  }

  const fine = widened(step, view.zoom, LEAST_LINE_GAP);
  rule(across(fine), up(fine), 0.16);
  rule(across(labelled), up(labelled), 0.25);
  rule([0], [0], 0.8);
  for (const x of across(labelled).filter((each) => screenX(view, each) > 30 && screenX(view, each) < width - 14)) {
    write(scene, formatNumber(x, 8), { x: screenX(view, x), y: height - 8 }, palette.muted);
  }
  pen.textAlign = 'left';
  for (const y of up(labelled).filter((each) => screenY(view, each) < height - 20)) {
    write(scene, formatNumber(y, 8), { x: 4, y: screenY(view, y) }, palette.muted);
  }
}
