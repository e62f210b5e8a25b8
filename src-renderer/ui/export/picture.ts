export interface Size {
  width: number;
  height: number;
}

export interface Svg extends Size {
  text: string;
}

/** The value of a design token, such as `--text`. */
export type Token = (name: string) => string;

/** Pictures go to other programs, which do not have the window's font. */
export const PICTURE_FONT = 'Arial, Helvetica, sans-serif';

export const PIXEL_RATIO = 2;

/** Runs `draw` with the light theme in force. The page is not painted meanwhile, so nothing flashes. */
export function inLight<Value>(draw: (token: Token) => Value): Value {
  const root = document.documentElement;
  const { theme } = root.dataset;
  root.dataset.theme = 'light';
  try {
    const style = getComputedStyle(root);
    return draw((name) => (name === '--font' ? PICTURE_FONT : style.getPropertyValue(name).trim()));
  } finally {
    root.dataset.theme = theme;
  }
}

/**
 * A PNG of whatever `paint` draws, on white and in the light theme whichever theme is in force. The context is scaled
 * to CSS pixels. `paint` must read its colours afresh, from `token` or from an element's computed style.
 */
export function paintedPng(
  { width, height }: Size,
  paint: (context: CanvasRenderingContext2D, token: Token) => void,
): Promise<Blob> {
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.ceil(PIXEL_RATIO * width), Math.ceil(PIXEL_RATIO * height)];
  const context = canvas.getContext('2d')!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  inLight((token) => paint(context, token));
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('the picture is too large')))),
  );
}

export async function svgPng(svg: Svg): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg.text)}`;
  await image.decode();
  return paintedPng(svg, (context) => context.drawImage(image, 0, 0, svg.width, svg.height));
}

let ruler: CanvasRenderingContext2D | undefined;

export function textWidth(text: string, size: number, weight = 'normal'): number {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  ruler.font = `${weight} ${size}px ${PICTURE_FONT}`;
  return ruler.measureText(text).width;
}

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** One element, whose attributes and text are escaped. */
export function tag(name: string, attributes: Record<string, string | number | undefined>, text = ''): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escaped(String(value))}"`).join('')}>${escaped(text)}</${name}>`;
}

/** A whole SVG file on white, without the characters that XML cannot hold. */
export function svgDocument(title: string, size: Size, parts: string[]): Svg {
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  const frame = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${PICTURE_FONT}"`;
  const body = [tag('title', {}, title), tag('rect', { width, height, fill: 'white' }), ...parts].join('\n');
  const text = `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>\n${body}\n</svg>\n`;
  return { width, height, text: text.replace(/[^\P{Cc}\n]|[\p{Cs}\uFFFE\uFFFF]/gu, ' ') };
}
