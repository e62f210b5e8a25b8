import type { Range } from '@shared/presentation/charts/chart';

// A zoom is the part of the whole axis that shows, as two fractions of it, so it suits linear and log axes alike.

export const WHOLE: Range = [0, 1];
const NARROWEST = 1e-6;

/** The part of `zoom` between two fractions of the plot's width, moved back inside the axis if it sticks out. */
export function zoomTo(zoom: Range, from: number, to: number): Range {
  const shown = zoom[1] - zoom[0];
  const width = Math.min(1, Math.max(NARROWEST, shown * Math.abs(to - from)));
  const start = Math.min(1 - width, Math.max(0, zoom[0] + shown * Math.min(from, to)));
  return [start, start + width];
}

/** Keeps the value under `anchor` in place. A factor below 1 zooms in. */
export function zoomAbout(zoom: Range, anchor: number, factor: number): Range {
  return zoomTo(zoom, anchor * (1 - factor), anchor + (1 - anchor) * factor);
}

export function pan(zoom: Range, widths: number): Range {
  return zoomTo(zoom, widths, 1 + widths);
}
