import { z } from 'zod';

export const idSchema = z.string();
export const dofSchema = z.enum(['x', 'y', 'rz']);
export const directionSchema = z.enum(['x', 'y']);

export type Dof = z.infer<typeof dofSchema>;
export type Direction = z.infer<typeof directionSchema>;

export interface NodeDof {
  node: string;
  dof: Dof;
}
