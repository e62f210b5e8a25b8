import { BEAM_ENDS, type Beam, type BeamEnd } from '@shared/project/plane';
import { reaches } from '@shared/presentation/drawing/geometry';
import { fillIn, pixelOf, strokeIn, traceCircle, traceLine, type Scene } from '../scene';
import { memberLine } from '@shared/presentation/drawing/shape';
import type { Point } from '@shared/presentation/drawing/view';

const PIXELS_PER_PIECE = 4;
const HINGE_RADIUS = 3;
const PLASTIC_RADIUS = 4;
/** Clear of the disc of a nodal mass. */
export const PLASTIC_INSET = 13;
const LEAST_HINGE_ROOM = 14;

export function memberPixels(scene: Scene, member: number): Point[] {
  const line = memberLine(scene.geometry, scene.shape, member, scene.room / PIXELS_PER_PIECE);
  return line.map((point) => pixelOf(scene, point));
}

export function membersInView({ geometry, shape, visible }: Scene): number[] {
  return geometry.members.filter((member) => reaches(geometry.corners[member], shape, visible));
}

/** Just inside the first end of a line, so that it is clear which of a node's members is released or hinged. */
export function insideEnd([end, next]: Point[], inset: number): Point {
  const share = inset / (Math.hypot(next.x - end.x, next.y - end.y) || 1);
  return { x: end.x + share * (next.x - end.x), y: end.y + share * (next.y - end.y) };
}

function traceEnds(
  scene: Scene,
  members: number[],
  radius: number,
  inset: number,
  endsOf: (beam: Beam) => BeamEnd[],
): void {
  const { pen, geometry } = scene;
  pen.beginPath();
  for (const member of members) {
    const element = geometry.model.elements[member];
    for (const end of element.type === 'beam' ? endsOf(element) : []) {
      const line = memberPixels(scene, member);
      traceCircle(pen, insideEnd(end === 'i' ? line : line.reverse(), inset), radius);
    }
  }
}

function paintEnds(scene: Scene, members: number[]): void {
  const { pen, palette } = scene;
  traceEnds(scene, members, HINGE_RADIUS, 2.4 * HINGE_RADIUS, ({ releases }) => releases ?? []);
  fillIn(pen, palette.paper);
  strokeIn(pen, palette.member, 1.25);
  const size = Math.min(1, scene.room / (4 * PLASTIC_INSET));
  traceEnds(scene, members, size * PLASTIC_RADIUS, size * PLASTIC_INSET, ({ hinges }) =>
    BEAM_ENDS.filter((end) => hinges?.[end]),
  );
  fillIn(pen, palette.link);
  strokeIn(pen, palette.paper, 0.75);
}

export function paintMembers(scene: Scene): void {
  const { pen, geometry, palette, room } = scene;
  const members = membersInView(scene);
  // Hairlines are painted many times faster than wide ones.
  const isCrowded = members.length > 3000;
  for (const [type, width] of Object.entries({ truss: 1.4, beam: 2.2 })) {
    pen.beginPath();
    for (const member of members) {
      if (geometry.model.elements[member].type === type) traceLine(pen, memberPixels(scene, member));
    }
    strokeIn(pen, palette.member, isCrowded ? 0.5 : width * Math.min(1, 0.4 + room / 30));
  }
  if (room >= LEAST_HINGE_ROOM) paintEnds(scene, members);
}
