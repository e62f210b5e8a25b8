import type { Solid } from '@shared/project/plane';
import type { ColourScale } from '../colour-scale';
import type { Geometry } from '@shared/presentation/drawing/geometry';
import { outlinesOf } from '@shared/presentation/drawing/outlines';
import { fillTriangle, type Raster } from '../raster';
import { strokeIn, traceLoop, type Scene } from '../scene';
import { paintMesh } from './solids';

/** A value for each node, or for each element: flat, or averaged at the nodes. */
export interface Contour {
  values: Float64Array;
  of: 'nodes' | 'elements' | 'elements, smoothed';
  scale: ColourScale;
}

const LEAST_MESH_ROOM = 9;
/** From this size a quadrilateral is cut at its centre, so that neither diagonal shows in the bands. */
const LEAST_FAN_ROOM = 8;
const CENTRE = 12;

/** Four entries a solid, of which a triangle's last is −1. */
interface Corners {
  nodes: Int32Array;
  /** Corners share a pool where they share a node, a material and a thickness: across other borders stress jumps. */
  pools: Int32Array;
  poolSizes: number[];
}

const known = new WeakMap<Geometry, Corners>();

function cornersOf(geometry: Geometry): Corners {
  if (known.has(geometry)) return known.get(geometry)!;
  const { solids, corners, model } = geometry;
  const [nodes, pools] = [0, 1].map(() => new Int32Array(4 * solids.length).fill(-1));
  const [parts, poolSizes] = [new Map<string, Map<number, number>>(), [] as number[]];
  solids.forEach((solid, place) => {
    const { material, thickness } = model.elements[solid] as Solid;
    const key = `${thickness} ${material}`;
    const part = parts.get(key) ?? parts.set(key, new Map()).get(key)!;
    corners[solid].forEach((node, k) => {
      if (!part.has(node)) part.set(node, poolSizes.push(0) - 1);
      nodes[4 * place + k] = node;
      poolSizes[(pools[4 * place + k] = part.get(node)!)]++;
    });
  });
  return known.set(geometry, { nodes, pools, poolSizes }).get(geometry)!;
}

function pooledMeans({ pools, poolSizes }: Corners, solids: number[], values: Float64Array): Float64Array {
  const means = new Float64Array(poolSizes.length);
  for (let k = 0; k < pools.length; k++)
    if (pools[k] >= 0) means[pools[k]] += values[solids[k >> 2]] / poolSizes[pools[k]];
  return means;
}

const packed = new WeakMap<ColourScale, Uint32Array>();

function pixelColours(scale: ColourScale): Uint32Array {
  if (!packed.has(scale)) {
    const pen = new OffscreenCanvas(scale.colours.length, 1).getContext('2d', { willReadFrequently: true })!;
    scale.colours.forEach((colour, band) => ((pen.fillStyle = colour), pen.fillRect(band, 0, 1, 1)));
    packed.set(scale, new Uint32Array(pen.getImageData(0, 0, scale.colours.length, 1).data.buffer));
  }
  return packed.get(scale)!;
}

let image: ImageData | undefined;

function fillSolids({ pen, geometry, shape, view, room }: Scene, { values, of, scale }: Contour): void {
  const { width, height } = pen.canvas;
  if (image?.width !== width || image.height !== height) image = new ImageData(width, height);
  const vertices = new Float64Array(CENTRE + 3);
  const pixels = new Uint32Array(image.data.buffer).fill(0);
  const raster: Raster = { pixels, width, height, colours: pixelColours(scale), vertices };
  const { a: across, d: down } = pen.getTransform();
  const { solids } = geometry;
  const corners = cornersOf(geometry);
  const { nodes, pools } = corners;
  const means = of === 'elements, smoothed' ? pooledMeans(corners, solids, values) : undefined;
  const isNodal = of === 'nodes';

  for (let solid = 0; solid < solids.length; solid++) {
    const count = nodes[4 * solid + 3] < 0 ? 3 : 4;
    for (let k = 0; k < count; k++) {
      const node = nodes[4 * solid + k];
      const value = means ? means[pools[4 * solid + k]] : values[isNodal ? node : solids[solid]];
      vertices[3 * k] = across * (view.x + view.zoom * shape.x[node]);
      vertices[3 * k + 1] = down * (view.y - view.zoom * shape.y[node]);
      vertices[3 * k + 2] = (value - scale.from) / scale.width;
    }
    if (count === 4 && room >= LEAST_FAN_ROOM) {
      for (let k = 0; k < 3; k++) {
        vertices[CENTRE + k] = (vertices[k] + vertices[3 + k] + vertices[6 + k] + vertices[9 + k]) / 4;
      }
      for (let k = 0; k < 4; k++) fillTriangle(raster, 3 * k, 3 * ((k + 1) % 4), CENTRE);
    } else {
      fillTriangle(raster, 0, 3, 6);
      if (count === 4) fillTriangle(raster, 0, 6, 9);
    }
  }
  pen.putImageData(image, 0, 0);
}

/** It replaces whatever is on the canvas, so it is the first layer. */
export function paintContour(scene: Scene, contour: Contour): void {
  const { pen, geometry, palette, room } = scene;
  fillSolids(scene, contour);
  if (room >= LEAST_MESH_ROOM) paintMesh(scene);
  pen.beginPath();
  for (const loops of outlinesOf(geometry).values()) for (const loop of loops) traceLoop(scene, loop);
  strokeIn(pen, palette.muted, 1);
}
