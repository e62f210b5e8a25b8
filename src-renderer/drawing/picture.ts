import type { Geometry } from '@shared/presentation/drawing/geometry';
import type { Shape } from '@shared/presentation/drawing/shape';
import type { Size, View } from '@shared/presentation/drawing/view';
import { paintedPng, PICTURE_FONT, PIXEL_RATIO, textWidth } from '../ui/export/picture';
import { edgeLabels, type ColourScale } from './colour-scale';
import { beginScene } from './paint';
import { paletteOf, type Scene } from './scene';

const MARGIN = 8;
const LINE = 17;
const BAND = 14;
const FONT_SIZE = 12;

export interface Drawn {
  size: Size;
  geometry: Geometry;
  shape: Shape;
  view: View;
  paint(scene: Scene): void;
  /** Lines above the drawing, of which the first is its title. */
  caption?: string[];
  legend?: ColourScale;
}

function paintLegend(pen: CanvasRenderingContext2D, scale: ColourScale, bottom: number): void {
  const top = bottom - BAND * scale.colours.length;
  pen.font = `10.5px ${PICTURE_FONT}`;
  edgeLabels(scale).forEach((label, k) => pen.fillText(label, MARGIN + BAND + 4, top + k * BAND));
  scale.colours.forEach((colour, band) => {
    pen.fillStyle = colour;
    pen.fillRect(MARGIN, bottom - (band + 1) * BAND, BAND, BAND);
  });
}

/** What is in view, with the words and the legend that the window lays over it. */
export function drawingPng({ size, geometry, shape, view, paint, caption = [], legend }: Drawn): Promise<Blob> {
  const top = caption.length > 0 ? MARGIN + LINE * caption.length : 0;
  const left = legend ? 2 * MARGIN + BAND + Math.max(...edgeLabels(legend).map((text) => textWidth(text, 10.5))) : 0;
  const width = Math.max(left + size.width, ...caption.map((line) => 2 * MARGIN + textWidth(line, FONT_SIZE, 'bold')));
  const height = top + Math.max(size.height, legend ? BAND * (legend.colours.length + 2) : 0);
  return paintedPng({ width, height }, (pen) => {
    // A contour replaces its canvas's pixels, so the scene gets a canvas of its own.
    const canvas = document.createElement('canvas');
    const palette = paletteOf(document.documentElement);
    paint(beginScene(canvas, size, geometry, shape, view, { pixelRatio: PIXEL_RATIO, palette }));
    pen.drawImage(canvas, left, top, size.width, size.height);
    pen.fillStyle = palette.ink;
    pen.textBaseline = 'middle';
    caption.forEach((line, k) => {
      pen.font = `${k === 0 ? 'bold' : 'normal'} ${FONT_SIZE}px ${PICTURE_FONT}`;
      pen.fillText(line, MARGIN, MARGIN + (k + 0.5) * LINE);
    });
    if (legend) paintLegend(pen, legend, height - BAND);
  });
}
