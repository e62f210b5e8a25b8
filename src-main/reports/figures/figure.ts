import type { Point } from '@shared/presentation/drawing/view';

/** Several lines, or closed shapes when it is filled, in one style. */
export interface Path {
  lines: Point[][];
  stroke?: string;
  width?: number;
  dashed?: boolean;
  fill?: string;
}

/** `y` is the baseline. */
export interface Label extends Point {
  text: string;
  size: number;
  colour: string;
  anchor: 'start' | 'middle' | 'end';
  /** It reads upwards. */
  turned?: boolean;
}

export type Mark = Path | Label;

/** A vector picture, in points from its top left corner. */
export interface Figure {
  width: number;
  height: number;
  marks: Mark[];
}

/** Okabe and Ito's colours, as in the window. */
export const SERIES_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#4d4d4d', '#998f00'];
export const LABEL_SIZE = 7.5;

export function label(
  text: string,
  { x, y }: Point,
  anchor: Label['anchor'],
  colour = '#1b1f24',
  size = LABEL_SIZE,
): Label {
  return { text, x, y, anchor, colour, size };
}

export function disc({ x, y }: Point, radius: number): Point[] {
  return Array.from({ length: 13 }, (_, k) => ({
    x: x + radius * Math.cos((k * Math.PI) / 6),
    y: y + radius * Math.sin((k * Math.PI) / 6),
  }));
}

export function rectangle(left: number, top: number, width: number, height: number): Point[] {
  return [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ].map(([x, y]) => ({ x: left + x * width, y: top + y * height }));
}

/** Figures of one size, `across` to a row. */
export function tiled(figures: Figure[], across: number): Figure {
  const [{ width }] = figures;
  const height = Math.max(...figures.map((each) => each.height));
  const marks = figures.flatMap((each, k) => {
    const moved = <At extends Point>(at: At): At => ({
      ...at,
      x: at.x + width * (k % across),
      y: at.y + height * Math.floor(k / across),
    });
    return each.marks.map((mark) =>
      'text' in mark ? moved(mark) : { ...mark, lines: mark.lines.map((line) => line.map(moved)) },
    );
  });
  return {
    width: width * Math.min(across, figures.length),
    height: height * Math.ceil(figures.length / across),
    marks,
  };
}
