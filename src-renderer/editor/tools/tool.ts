import type { Component } from 'vue';
import type { Geometry } from '@shared/presentation/drawing/geometry';
import type { Picked } from '../../drawing/hit-test';
import type { Box, Point } from '@shared/presentation/drawing/view';
import type { Items } from '../operations/sketch';
import type { Edge } from '../regions';
import type { Snap } from '../snapping';
import type { Editor } from '../store';

/** What the pointer, the keyboard's cursor or a typed point is aimed at. */
export interface Aim {
  geometry: Geometry;
  cursor: Point;
  snap: Snap;
  item?: Picked;
  /** How near counts as on, as a length of the model. */
  reach: number;
  shift: boolean;
}

/** What a click would act on, to be lit beforehand. */
export interface Target extends Partial<Items> {
  point?: Point;
  line?: Point[];
  edges?: Edge[];
}

export interface Tool {
  title: string;
  key: string;
  icon: Component;
  /** What to do now. */
  prompt(editor: Editor): string;
  click(editor: Editor, aim: Aim): void;
  /** Without it, the tool works at the snapped point. */
  target?(editor: Editor, aim: Aim): Target | undefined;
  /** A drag is a box. Without it, a drag is a click at each end. `leftwards` tells which way it was drawn. */
  box?(editor: Editor, box: Box, aim: Aim, leftwards: boolean): void;
  /** The line that the points so far and the cursor would make. */
  outline?(points: Point[], dragging: boolean): Point[];
  /** In place of a click at each end. */
  drag?(editor: Editor, from: Point, to: Point): void;
  /** On a right click. */
  finish?(editor: Editor): void;
}
