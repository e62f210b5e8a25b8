import type { Law } from '@shared/project/laws';
import type { Beam, PlaneModel } from '@shared/project/plane';
import { HINGE_STIFFNESS_RATIO, memberSeed } from '../../laws/seeds';
import type { PlaneRecipe } from './recipe';

/** The stiffness after yield, as a share of the member's 6EI/L. */
const MEMBER_HARDENING = 0.02;

/** Gives a generated frame bilinear hinges. A pinned base carries no moment, and so gets none. */
export function withHinges(frame: PlaneModel, recipe: PlaneRecipe): PlaneModel {
  if (recipe.hinges === 'none') return frame;
  const bases = new Set(frame.nodes.filter(({ fix }) => fix).map(({ id }) => id));
  const elements = (frame.elements as Beam[]).map((member): Beam => {
    const isColumn = member.section === 'column';
    const law: Law = {
      type: 'bilinear',
      k: memberSeed(member, frame).k,
      fy: isColumn ? recipe.columnStrength : recipe.beamStrength,
      hardening: MEMBER_HARDENING / HINGE_STIFFNESS_RATIO,
    };
    const [i, j] = member.nodes.map((node) =>
      bases.has(node) ? recipe.base === 'fixed' : !isColumn || recipe.hinges === 'all',
    );
    return i || j ? { ...member, hinges: { ...(i && { i: { ...law } }), ...(j && { j: { ...law } }) } } : member;
  });
  return { ...frame, elements };
}
