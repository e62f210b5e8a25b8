export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The model's origin is at the CSS pixel (x, y), and a unit of its length spans `zoom` pixels. The model's y is up. */
export interface View extends Point {
  zoom: number;
}

export const screenX = (view: View, x: number): number => view.x + view.zoom * x;
export const screenY = (view: View, y: number): number => view.y - view.zoom * y;

export function toModel(view: View, { x, y }: Point): Point {
  return { x: (x - view.x) / view.zoom, y: (view.y - y) / view.zoom };
}

/** Centres the box, with `margin` pixels round it. */
export function fitted({ left, right, bottom, top }: Box, { width, height }: Size, margin: number): View {
  const room = (pixels: number): number => Math.max(pixels - 2 * margin, pixels / 2);
  const tightest = Math.min(room(width) / (right - left), room(height) / (top - bottom));
  const zoom = Number.isFinite(tightest) && tightest > 0 ? tightest : 50;
  return { zoom, x: (width - zoom * (left + right)) / 2, y: (height + zoom * (bottom + top)) / 2 };
}

/** The pixel `about` stays where it is. */
export function zoomed(view: View, factor: number, about: Point): View {
  return {
    zoom: view.zoom * factor,
    x: about.x + (view.x - about.x) * factor,
    y: about.y + (view.y - about.y) * factor,
  };
}

export function panned(view: View, dx: number, dy: number): View {
  return { ...view, x: view.x + dx, y: view.y + dy };
}

/** The part of the model that is in view, or within `margin` pixels of it. */
export function visibleBox(view: View, { width, height }: Size, margin: number): Box {
  const first = toModel(view, { x: -margin, y: -margin });
  const last = toModel(view, { x: width + margin, y: height + margin });
  return { left: first.x, right: last.x, bottom: last.y, top: first.y };
}
