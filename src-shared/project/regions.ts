import { z } from 'zod';
import { directionSchema, idSchema } from './references';

const ringSchema = z.array(z.tuple([z.number(), z.number()]));

const edgeSupportSchema = z.strictObject({
  hole: z.int().optional().describe('The hole that has the edge, from 0. Without it, the edge is on the outline.'),
  edge: z.int().describe('Edge k runs from corner k to the next, from 0.'),
  fix: z.array(directionSchema),
});

const layout = {
  outline: ringSchema.describe('The corners as [x, y], either way round. The last joins the first.'),
  holes: z.array(ringSchema).optional(),
  size: z.number().describe('The side of a typical triangle.'),
  supports: z.array(edgeSupportSchema).optional(),
};

export const regionSchema = z
  .strictObject({
    id: idSchema,
    ...layout,
    material: idSchema,
    thickness: z.number(),
    state: z.enum(['plane-stress', 'plane-strain']).optional().describe('The default is plane-stress.'),
    meshed: z.strictObject(layout).optional().describe('What the present mesh was made from. Meshing writes it.'),
  })
  .describe('An area that is meshed into triangles. They and their nodes are named "ID:1", "ID:2" and so on.');

export type Region = z.infer<typeof regionSchema>;
export type RegionLayout = NonNullable<Region['meshed']>;
export type EdgeSupport = z.infer<typeof edgeSupportSchema>;
export type Ring = z.infer<typeof ringSchema>;
export type Point = Ring[number];

/** Edge k runs from corner k to the next, on the outline or on that hole. All count from 0. */
export interface RegionEdge {
  region: string;
  hole?: number;
  edge: number;
}

export interface RegionCorner {
  region: string;
  hole?: number;
  corner: number;
}

/** The outline, then the holes. */
export function ringsOf({ outline, holes = [] }: Pick<Region, 'outline' | 'holes'>): Ring[] {
  return [outline, ...holes];
}

export function ringOf({ outline, holes }: Pick<Region, 'outline' | 'holes'>, hole?: number): Ring | undefined {
  return hole === undefined ? outline : holes?.[hole];
}

/** "wall" for "wall:12". Whether there is such a region is for the caller to see. */
export function regionIdOf(id: string): string | undefined {
  return /^(.*):\d+$/s.exec(id)?.[1];
}

/** The region whose mesh made this node or triangle, if any did. */
export function regionOf({ regions }: { regions?: Region[] }, id: string): Region | undefined {
  const owner = regions && regionIdOf(id);
  return regions?.find((region) => region.id === owner);
}
