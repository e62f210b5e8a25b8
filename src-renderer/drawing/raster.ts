/** Pixels to fill, and the colour of each band. A vertex's `level` is counted in bands. */
export interface Raster {
  pixels: Uint32Array;
  width: number;
  height: number;
  colours: Uint32Array;
  /** x, y and level of each vertex. */
  vertices: Float64Array;
}

/**
 * Fills the pixels whose centres lie in a triangle, each with the band of its interpolated level. `a`, `b` and `c` are
 * offsets into the vertices. A canvas cannot interpolate, and this needs no graphics card.
 */
export function fillTriangle(raster: Raster, a: number, b: number, c: number): void {
  const { pixels, width, height, colours, vertices: v } = raster;
  if (v[a + 1] > v[b + 1]) return fillTriangle(raster, b, a, c);
  if (v[b + 1] > v[c + 1]) return fillTriangle(raster, a, c, b);
  const firstRow = Math.max(0, Math.ceil(v[a + 1] - 0.5));
  const endRow = Math.min(height, Math.ceil(v[c + 1] - 0.5));
  if (firstRow >= endRow) return;

  const xb = v[b] - v[a];
  const yb = v[b + 1] - v[a + 1];
  const xc = v[c] - v[a];
  const yc = v[c + 1] - v[a + 1];
  const area = xb * yc - xc * yb;
  if (area === 0) return;
  const perX = ((v[b + 2] - v[a + 2]) * yc - (v[c + 2] - v[a + 2]) * yb) / area;
  const perY = ((v[c + 2] - v[a + 2]) * xb - (v[b + 2] - v[a + 2]) * xc) / area;
  const top = colours.length - 1;

  for (let row = firstRow; row < endRow; row++) {
    const y = row + 0.5;
    // Each side is followed from its upper end, so that neighbours agree on it to the last bit and leave no gap.
    const long = crossing(v, a, c, y);
    const short = y < v[b + 1] ? crossing(v, a, b, y) : crossing(v, b, c, y);
    const first = Math.max(0, Math.ceil(Math.min(long, short) - 0.5));
    const end = Math.min(width, Math.ceil(Math.max(long, short) - 0.5));
    let level = v[a + 2] + perX * (first + 0.5 - v[a]) + perY * (y - v[a + 1]);
    for (let at = row * width + first, stop = row * width + end; at < stop; at++, level += perX) {
      pixels[at] = colours[level >= top ? top : level > 0 ? level | 0 : 0];
    }
  }
}

function crossing(v: Float64Array, from: number, to: number, y: number): number {
  return v[from] + ((v[to] - v[from]) * (y - v[from + 1])) / (v[to + 1] - v[from + 1]);
}
