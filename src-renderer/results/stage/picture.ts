import { ENVELOPE_PIECES, type Bounds, type Envelope } from '@shared/frames';
import {
  diagramPoints,
  keyPoints,
  memberForces,
  membersOf,
  type DiagramKind,
  type DiagramPoint,
  type Member,
  type SpanLoads,
} from '@shared/member-diagrams';
import type { Model } from '@shared/project/model';
import type { PlaneModel } from '@shared/project/plane';
import type { NodalField, ResultFields } from '@shared/results';
import type { DiagramCurve } from '../../drawing/layers/diagram';
import { isDiagram, isStress, type Contoured, type Showing } from './showing';

/** Signed values that act together. */
export interface Snapshot extends Omit<ResultFields, 'reaction'> {
  loads?: SpanLoads;
}

/** The numbers of a drawing, before any choice of scale or colour. */
export interface Picture {
  showing: Showing;
  displacement?: NodalField;
  curves?: DiagramCurve[];
  /** For a contour: of each element if it is a stress, and otherwise of each node. */
  values?: Float64Array;
  /** Peaks with no sign. */
  unsigned?: boolean;
}

export type Bound = 'peak' | 'lowest' | 'highest';

const known = new WeakMap<PlaneModel, Member[]>();

export function membersIn(model: PlaneModel): Member[] {
  if (!known.has(model)) known.set(model, membersOf(model));
  return known.get(model)!;
}

/** A level curve is marked once, in its middle. */
function curveOf(index: number, points: DiagramPoint[], marked: DiagramPoint[]): DiagramCurve {
  const { value } = points[0];
  const isLevel = points.every((point) => Math.abs(point.value - value) <= 1e-6 * Math.abs(value));
  return { index, points, marked: isLevel ? [{ s: 0.5, value }] : marked };
}

/** On the left columns of a shear building's figure. */
function storeyCurves(shears: Float64Array): DiagramCurve[] {
  return Array.from(shears, (value, index) => {
    const ends = [0, 1].map((s) => ({ s, value }));
    return curveOf(index, ends, ends);
  });
}

function curvesAt(model: Model, kind: DiagramKind, { elements, loads }: Snapshot): DiagramCurve[] {
  if (model.kind !== 'plane') return storeyCurves(elements.force!);
  return membersIn(model).flatMap((member) => {
    if (kind !== 'axial' && member.element.type !== 'beam') return [];
    const forces = memberForces(member, elements, loads);
    return curveOf(member.index, diagramPoints(kind, forces), keyPoints(kind, forces));
  });
}

function contoured(showing: Contoured, { displacement, elements }: Snapshot): Float64Array {
  if (isStress(showing)) return elements[showing]!;
  if (showing !== 'distance') return displacement[showing]!;
  const { x, y } = displacement;
  const distances = new Float64Array(x!.length);
  for (let node = 0; node < distances.length; node++) distances[node] = Math.sqrt(x![node] ** 2 + y![node] ** 2);
  return distances;
}

export function pictureAt(model: Model, showing: Showing, snapshot: Snapshot): Picture {
  const { displacement } = snapshot;
  if (showing === 'shape') return { showing, displacement };
  if (isDiagram(showing)) return { showing, displacement, curves: curvesAt(model, showing, snapshot) };
  return { showing, displacement, values: contoured(showing, snapshot) };
}

/** An envelope keeps to its own side of the member, so that the two together cover all that was reached. */
function envelopeCurves(model: Model, kind: DiagramKind, envelope: Envelope, unsigned: boolean): DiagramCurve[] {
  return (['highest', 'lowest'] as const).flatMap((side) => {
    const sign = side === 'highest' ? 1 : -1;
    const outward = (value: number): number => (sign * value > 0 ? value : 0);
    const isMarked = !unsigned || side === 'highest';
    const curves =
      model.kind !== 'plane'
        ? storeyCurves(envelope[side].elements.force!.map(outward))
        : membersIn(model).flatMap(({ index, element }, m) => {
            if (kind !== 'axial' && element.type !== 'beam') return [];
            const values = envelope.diagrams[kind][side].subarray(m * (ENVELOPE_PIECES + 1));
            const points = Array.from({ length: ENVELOPE_PIECES + 1 }, (_, k) => ({
              s: k / ENVELOPE_PIECES,
              value: outward(values[k]),
            }));
            const crest = points.reduce((best, point) => (sign * point.value > sign * best.value ? point : best));
            return curveOf(index, points, [...new Set([points[0], crest, points[ENVELOPE_PIECES]])]);
          });
    return isMarked ? curves : curves.map((curve) => ({ ...curve, marked: [] }));
  });
}

/** `unsigned` is for a response spectrum. A diagram always has both of its bounds. */
export function envelopePicture(
  model: Model,
  showing: Exclude<Showing, 'shape'>,
  envelope: Envelope,
  bound: Bound,
  unsigned = false,
): Picture {
  if (isDiagram(showing)) return { showing, unsigned, curves: envelopeCurves(model, showing, envelope, unsigned) };
  if (showing === 'distance') return { showing, values: envelope.farthest };
  if (bound !== 'peak') return { showing, values: contoured(showing, envelope[bound]) };
  const lowest = contoured(showing, envelope.lowest);
  const values = contoured(showing, envelope.highest).map((value, i) => Math.max(value, -lowest[i]));
  return { showing, values, unsigned: true };
}

/** The least and greatest of some values and of `bounds`. NaN is passed over. */
export function boundsOf(
  values: Float32Array | Float64Array | number[],
  { lowest, highest }: Bounds<number> = { lowest: Infinity, highest: -Infinity },
): Bounds<number> {
  for (let i = 0; i < values.length; i++) {
    if (values[i] < lowest) lowest = values[i];
    if (values[i] > highest) highest = values[i];
  }
  return { lowest, highest };
}

export function rangeOf({ values, curves = [] }: Picture, wider?: Bounds<number>): Bounds<number> {
  return boundsOf(values ?? curves.flatMap(({ points }) => points.map(({ value }) => value)), wider);
}
