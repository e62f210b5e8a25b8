import { byId } from '@shared/project/items';
import type { Storey } from '@shared/project/model';
import type { Beam, Link, PlaneModel, PlaneNode, Truss } from '@shared/project/plane';
import { siFactor, type Units } from '@shared/units';
import { rounded, type Seed } from '@shared/presentation/law-parameters';

// The strengths are only of a plausible size, for the user to replace.
const YIELD_DRIFT = 0.005;
const YIELD_STRAIN = 0.00175;
const YIELD_ROTATION = 0.01;
const LINK_SI = { k: 1e7, reach: 0.01 };

/** A hinge is in series with its beam. At this many times 6EI/L, a pair softens it in sway by 1%. */
export const HINGE_STIFFNESS_RATIO = 100;

export function storeySeed({ law, height }: Storey): Seed {
  return { k: law.k, reach: rounded(YIELD_DRIFT * height) };
}

export function linkSeed({ dof }: Link, units: Units): Seed {
  if (dof === 'rz') return { k: rounded(LINK_SI.k / siFactor('rotaryStiffness', units)), reach: YIELD_ROTATION };
  const k = rounded(LINK_SI.k / siFactor('stiffness', units));
  return { k, reach: rounded(LINK_SI.reach / siFactor('length', units)) };
}

const nodeMaps = new WeakMap<PlaneNode[], Map<string, PlaneNode>>();

function lengthOf({ nodes }: Beam | Truss, model: PlaneModel): number {
  if (!nodeMaps.has(model.nodes)) nodeMaps.set(model.nodes, byId(model.nodes));
  const [i, j] = nodes.map((id) => nodeMaps.get(model.nodes)!.get(id));
  return i && j ? Math.hypot(j.x - i.x, j.y - i.y) : 0;
}

/** For a truss's law or a beam's hinge. An unfinished member gets zeros, which the checks then ask to be replaced. */
export function memberSeed(member: Beam | Truss, model: PlaneModel): Seed {
  const length = lengthOf(member, model);
  const { E = 0 } = model.materials?.find(({ id }) => id === member.material) ?? {};
  const { A = 0, I = 0 } = model.sections?.find(({ id }) => id === member.section) ?? {};
  if (length === 0) return { k: 0, reach: 0 };
  if (member.type === 'truss') {
    return { k: Number(((E * A) / length).toPrecision(6)), reach: rounded(YIELD_STRAIN * length) };
  }
  const k = rounded((HINGE_STIFFNESS_RATIO * 6 * E * I) / length);
  // Two flanges, each a radius of gyration from the axis.
  const moment = YIELD_STRAIN * E * Math.sqrt(A * I);
  return { k, reach: moment / k || 0 };
}
