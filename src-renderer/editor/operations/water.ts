import { badInput } from '@shared/problems';
import { byId } from '@shared/project/items';
import type { LoadOf } from '@shared/project/loads';
import { regionAt } from '../regions';
import { nodeAt } from './draw';
import { between, toleranceOf } from './points';
import type { Sketch } from './sketch';

export interface Water {
  /** The y of its surface. */
  level: number;
  unitWeight: number;
}

/** The pressure of still water on a straight face, which is given by the nodes along it. */
export function waterOn(sketch: Sketch, face: string[], { level, unitWeight }: Water): LoadOf<'traction'>[] {
  const nodes = byId(sketch.model.nodes);
  const tolerance = toleranceOf(sketch.model.nodes);
  const upward = face.map((id) => nodes.get(id)!);
  if (upward[0].y > upward.at(-1)!.y) upward.reverse();
  if (upward[0].y >= level - tolerance) throw badInput('That edge is above the water. Raise the water level first.');

  const wet = upward.filter(({ y }) => y <= level + tolerance);
  const [top, dry] = [wet.at(-1)!, upward.at(wet.length)];
  const ids = wet.map(({ id }) => id);
  const pressureAt = (y: number): number => (level - y > tolerance ? unitWeight * (level - y) : 0);
  const pressure = (along: string[], value: number, endValue: number): LoadOf<'traction'> => ({
    type: 'traction',
    nodes: along,
    direction: 'pressure',
    value,
    endValue,
  });
  const [atFoot, atTop] = [pressureAt(wet[0].y), pressureAt(top.y)];
  if (!dry || atTop === 0) return [pressure(ids, atFoot, atTop)];

  const share = (level - top.y) / (dry.y - top.y);
  const surface = between(top, dry, share);
  if (regionAt(sketch.model, surface)) return [pressure([...ids, nodeAt(sketch, surface)], atFoot, 0)];
  // A mesh that is not of a region cannot gain a node, so the side that is partly wet takes the same force over its length.
  return [...(ids.length > 1 ? [pressure(ids, atFoot, atTop)] : []), pressure([top.id, dry.id], share * atTop, 0)];
}
