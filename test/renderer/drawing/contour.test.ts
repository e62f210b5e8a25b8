import { expect, it } from 'vitest';
import { colourScale } from '@renderer/drawing/colour-scale';
import { fillTriangle } from '@renderer/drawing/raster';

it('bands a linear field across two triangles, with no gap and nothing outside the picture', () => {
  // The level is x/2, on a square that sticks out above and below.
  const vertices = Float64Array.of(0, -1, 0, 6, -1, 3, 6, 5, 3, 0, 5, 0);
  const raster = { pixels: new Uint32Array(7 * 3), width: 7, height: 3, colours: Uint32Array.of(1, 2, 3), vertices };
  fillTriangle(raster, 0, 3, 6);
  fillTriangle(raster, 0, 6, 9);
  expect(raster.pixels.join('')).toBe('1122330'.repeat(3));
});

it('covers the values with round bands that meet at zero', () => {
  const edges = ({ from, width, colours }) => [from, width, from + width * colours.length];
  expect(edges(colourScale(-37, 82))).toEqual([-40, 10, 90]);
  expect(edges(colourScale(-199, -1))).toEqual([-200, 20, 0]);
  expect(colourScale(0, 0).colours).toHaveLength(1);
});
