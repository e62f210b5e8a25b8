import { TILE, WIDTH } from './strips';

export function unitTile(): Float64Array {
  const tile = new Float64Array(TILE);
  for (let j = 0; j < WIDTH; j++) tile[(WIDTH + 1) * j] = 1;
  return tile;
}

/** sum += strip·tile, over the length of the strip. */
export function addTimesTile(sum: Float64Array, strip: Float64Array, tile: Float64Array): Float64Array {
  for (let k = 0; k < strip.length; k++) {
    if (strip[k] === 0) continue;
    const column = k % WIDTH;
    for (let j = 0; j < WIDTH; j++) sum[k - column + j] += strip[k] * tile[WIDTH * column + j];
  }
  return sum;
}

export function timesTile(strip: Float64Array, tile: Float64Array): Float64Array {
  return addTimesTile(new Float64Array(strip.length), strip, tile);
}

/** tile −= stripᵀ·strip */
export function subtractSquare(tile: Float64Array, strip: Float64Array): Float64Array {
  for (let k = 0; k < strip.length; k++) {
    if (strip[k] === 0) continue;
    const column = k % WIDTH;
    for (let j = 0; j < WIDTH; j++) tile[WIDTH * column + j] -= strip[k] * strip[k - column + j];
  }
  return tile;
}

/** How to orthonormalise four vectors W: with Q = W·inverse, W = Q·upper. */
export interface Triangle {
  upper: Float64Array;
  inverse: Float64Array;
  /** The columns of Q that are orthonormal. */
  sound: number[];
}

/**
 * Cholesky's factor of the vectors' products, for the `wanted` columns; the others of Q are zero. A column whose pivot is
 * not above its entry of `least` only has the sound ones before it taken out, and keeps its scale.
 */
export function orthonormalising(products: Float64Array, wanted: number[], least: number[]): Triangle {
  const [upper, inverse] = [new Float64Array(TILE), new Float64Array(TILE)];
  const sound: number[] = [];
  for (const j of wanted) {
    let pivot = products[WIDTH * j + j];
    inverse[WIDTH * j + j] = 1;
    for (const i of sound) {
      let along = products[WIDTH * i + j];
      for (let k = 0; k < i; k++) along -= upper[WIDTH * k + i] * upper[WIDTH * k + j];
      along = upper[WIDTH * i + j] = along / upper[WIDTH * i + i];
      pivot -= along * along;
      for (let k = 0; k <= i; k++) inverse[WIDTH * k + j] -= along * inverse[WIDTH * k + i];
    }
    if (pivot > least[j]) sound.push(j);
    const length = (upper[WIDTH * j + j] = pivot > least[j] ? Math.sqrt(pivot) : 1);
    for (let k = 0; k <= j; k++) inverse[WIDTH * k + j] /= length;
  }
  return { upper, inverse, sound };
}
