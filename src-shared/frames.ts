import { z } from 'zod';
import { periodGrid } from './design-spectra';
import type { DiagramKind } from './member-diagrams';
import { ELEMENT_QUANTITIES, type ElementQuantity, type NodeProbe, type Probe } from './project/outputs';
import type { Dof } from './project/references';
import type { SpringPlace } from './project/springs';
import type { ResultFields } from './results';

// What the viewers of a time history or a pushover draw. A step is counted from 0, the state before the first.

/** The most that one set of frames holds, however large the model or long the run. */
export const FRAME_BUDGET = { bytes: 32e6, frames: 4000 };

const step = z.int().min(0);

export const frameChoiceSchema = z.strictObject({
  /** Beside the displacements, which every frame has. */
  quantities: z.array(z.enum(ELEMENT_QUANTITIES)).max(ELEMENT_QUANTITIES.length),
  /** The first and last step. The default is the whole run. */
  window: z.tuple([step, step]).optional(),
  /** Steps that thinning should keep, as far as half of the budget goes. */
  keep: z.array(step).max(100).optional(),
});
export type FrameChoice = z.infer<typeof frameChoiceSchema>;

/** `yielding` is past first yield and being pushed further, off the initial stiffness. For a gap it is contact. */
export const SPRING_STATES = { elastic: 0, yielded: 1, yielding: 2 } as const;

/** Every array holds one frame after another. NaN marks an item that has no such quantity. */
export interface Frames {
  /** The step of each frame, ascending. */
  steps: Int32Array;
  /** Every `stride`th step of the window is among them. */
  stride: number;
  displacement: Partial<Record<Dof, Float32Array>>;
  elements: Partial<Record<ElementQuantity, Float32Array>>;
  /** The value of each excitation's signal. */
  signalValues: Float64Array;
  /** Those that can yield or close, and their `SPRING_STATES`. */
  springs: SpringPlace[];
  states: Uint8Array;
}

/** The equal pieces of a member at whose ends its envelope is found. */
export const ENVELOPE_PIECES = 20;

export interface Bounds<Value> {
  lowest: Value;
  highest: Value;
}

/** Over every step of a run, with no thinning. For a response spectrum, minus and plus the combined peaks. */
export interface Envelope extends Bounds<Omit<ResultFields, 'reaction'>> {
  /** The greatest distance of each node from its place at rest. A spectrum gives none. */
  farthest?: Float64Array;
  /** `ENVELOPE_PIECES` + 1 values for each of `membersOf` the model. */
  diagrams: Record<DiagramKind, Bounds<Float64Array>>;
}

/** The periods of a floor spectrum, in seconds. That of 0 gives the floor's own peak. */
export const FLOOR_PERIODS = [0, ...periodGrid([0.02, 10], 1.02)];

/** What a floor spectrum at this place is of. Only a node that moves in x or y has one. */
export function floorProbe(probe: Probe): NodeProbe | undefined {
  if (!('node' in probe) || probe.dof === 'rz') return undefined;
  return { node: probe.node, dof: probe.dof, quantity: 'absolute-acceleration' };
}

/** That of a history, times seconds. */
export function fourierUnit(unit: string): string {
  if (unit.endsWith('/s²')) return unit.slice(0, -1);
  return unit.endsWith('/s') ? unit.slice(0, -2) : `${unit}·s`;
}
