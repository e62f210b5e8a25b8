import type { Solid } from '../../project/plane';
import type { Geometry } from './geometry';

/** Closed runs of nodes with the material on their left, so that holes run clockwise. */
type Loops = number[][];

/** The sides that no neighbour shares, as the nodes that they lead to from each node. */
function freeSides(solids: number[], { corners }: Geometry): Map<number, number[]> {
  const leaving: (number[] | undefined)[] = [];
  for (const solid of solids) {
    const nodes = corners[solid];
    for (let k = 0, from = nodes[nodes.length - 1]; k < nodes.length; from = nodes[k++]) {
      const back = leaving[nodes[k]];
      const shared = back?.indexOf(from) ?? -1;
      if (shared < 0) (leaving[from] ??= []).push(nodes[k]);
      else {
        back![shared] = back![back!.length - 1];
        back!.pop();
      }
    }
  }
  const sides = new Map<number, number[]>();
  leaving.forEach((ends, from) => ends?.length && sides.set(from, ends));
  return sides;
}

function loopsOf(sides: Map<number, number[]>): Loops {
  const loops: Loops = [];
  for (const [start, ends] of sides) {
    while (ends.length > 0) {
      const loop = [start];
      for (let node = ends.pop(); node !== undefined && node !== start; node = sides.get(node)?.pop()) loop.push(node);
      loops.push(loop);
    }
  }
  return loops;
}

const known = new WeakMap<Geometry, Map<string, Loops>>();

/** By material, the boundaries of its solids. Filling these costs far less than filling each element. */
export function outlinesOf(geometry: Geometry): Map<string, Loops> {
  if (!known.has(geometry)) {
    const groups = new Map<string, number[]>();
    for (const solid of geometry.solids) {
      const { material } = geometry.model.elements[solid] as Solid;
      if (!groups.has(material)) groups.set(material, []);
      groups.get(material)!.push(solid);
    }
    known.set(geometry, new Map([...groups].map(([id, solids]) => [id, loopsOf(freeSides(solids, geometry))])));
  }
  return known.get(geometry)!;
}
