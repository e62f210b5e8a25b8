import { lengthTolerance } from '@shared/project/levels';
import {
  BEAM_ENDS,
  type Beam,
  type Link,
  type PlaneModel,
  type PlaneNode,
  type Solid,
  type Truss,
} from '@shared/project/plane';
import type { ItemCheck } from './findings';
import { checkDamper, checkLaw } from './laws';
import type { PlaneIndex } from './plane-index';

/** The sine of a corner's angle, below which its two sides lie on one line. */
const FLAT = 1e-9;

function checkMember(
  check: ItemCheck,
  member: Truss | Beam,
  [i, j]: PlaneNode[],
  index: PlaneIndex,
  tolerance: number,
): void {
  index.checkMaterial(check, member.material);
  const section = index.checkSection(check, member.section);
  if (section && member.type === 'beam' && !section.I) {
    check.refuse(`a beam needs I, and section "${section.id}" has none. Give it one, or make this a truss.`, 'section');
  }
  if (member.type === 'truss' && member.law) checkLaw(check.within(['law']), member.law);
  for (const end of member.type === 'beam' ? BEAM_ENDS : []) {
    const { hinges, releases } = member as Beam;
    if (hinges?.[end]) checkLaw(check.within(['hinges', end]), hinges[end]);
    if (hinges?.[end] && releases?.includes(end))
      check.refuse(`end ${end} is both released and hinged. Keep one of the two.`, 'hinges', end);
  }
  if (i && Math.hypot(j.x - i.x, j.y - i.y) <= tolerance) {
    check.refuse(
      `it has zero length: nodes "${i.id}" and "${j.id}" are at one point. Move one, or use a link or a tie.`,
      'nodes',
    );
  }
}

function checkShape(check: ItemCheck, corners: PlaneNode[]): void {
  const turns = corners.map((corner, k) => {
    const [before, after] = [corners.at(k - 1)!, corners[(k + 1) % corners.length]];
    const [ax, ay, bx, by] = [corner.x - before.x, corner.y - before.y, after.x - corner.x, after.y - corner.y];
    const cross = ax * by - ay * bx;
    return cross ** 2 > FLAT ** 2 * (ax * ax + ay * ay) * (bx * bx + by * by) ? Math.sign(cross) : 0;
  });
  const sense = turns.reduce((sum, turn) => sum + turn, 0);
  if (Math.abs(sense) === corners.length) return;
  if (turns.includes(0)) {
    const { id } = corners[turns.indexOf(0)];
    check.refuse(
      `it is degenerate: the two sides at node "${id}" lie on one line or have no length. Move or change that node.`,
      'nodes',
    );
  } else if (sense === 0) {
    check.refuse('it is twisted: its sides cross. List its nodes in order around it.', 'nodes');
  } else {
    const { id } = corners[turns.indexOf(-Math.sign(sense))];
    check.refuse(`it is concave at node "${id}". Move that node, or split it into two triangles.`, 'nodes');
  }
}

function checkSolid(check: ItemCheck, solid: Solid, corners: PlaneNode[], index: PlaneIndex): void {
  const material = index.checkMaterial(check, solid.material);
  if (material?.nu === 0.5 && solid.state === 'plane-strain') {
    check.refuse(
      `plane strain needs nu below 0.5, and material "${material.id}" is incompressible. Lower its nu.`,
      'material',
    );
  }
  check.positive('the thickness', solid.thickness, 'thickness');
  if (corners.length > 0) checkShape(check, corners);
}

function checkLink(check: ItemCheck, { nodes, law, damper }: Link): void {
  if (nodes[0] === nodes[1])
    check.refuse(`it joins node "${nodes[0]}" to itself. Name two nodes; they may share a point.`, 'nodes');
  if (!law && !damper) check.refuse('it has neither a law nor a damper. Give it one, or delete it.', 'law');
  if (law) checkLaw(check.within(['law']), law);
  if (damper) checkDamper(check.within(['damper']), damper);
}

export function checkElements(model: ItemCheck, { nodes, elements }: PlaneModel, index: PlaneIndex): void {
  const tolerance = lengthTolerance(nodes);
  elements.forEach((element, position) => {
    const check = model.within(['elements', position], `Element "${element.id}"`);
    const found = element.nodes.map((id, k) => index.checkNode(check, id, 'nodes', k));
    const points = found.every((node) => node !== undefined) ? found : [];
    if (element.type === 'link') checkLink(check, element);
    else if ('section' in element) checkMember(check, element, points, index, tolerance);
    else checkSolid(check, element, points, index);
  });
}
