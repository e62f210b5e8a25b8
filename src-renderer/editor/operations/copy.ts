import type { Law } from '@shared/project/laws';
import type { StaticLoad } from '@shared/project/loads';
import type { PlaneElement, PlaneNode, Tie } from '@shared/project/plane';
import type { Direction } from '@shared/project/references';
import { regionOf } from '@shared/project/regions';
import type { Point } from '@shared/presentation/drawing/view';
import { withWholeRegions } from '../regions';
import { connect } from './connect';
import { nodesIn, shifted } from './move';
import { Places, tidy, toleranceOf } from './points';
import { copyRegions } from './regions';
import { withFields, type Items, type Sketch } from './sketch';

/** Where a copy goes. `flips` is the coordinate that a mirror turns round. */
export interface Placing {
  place(point: Point): Point;
  flips?: Direction;
}

export function inRow(step: Point, count: number): Placing[] {
  return Array.from({ length: count }, (_, k) => ({ place: (point) => shifted(point, step, k + 1) }));
}

/** About the line on which the coordinate `flips` equals `at`. */
export function mirrored(flips: Direction, at: number): Placing {
  return { flips, place: ({ x, y }) => ({ x, y, [flips]: tidy(2 * at - { x, y }[flips], Math.abs(at)) }) };
}

/** A gap is the one law that tells the two senses apart. */
function reversed(law: Law): Law {
  if (law.type !== 'gap' || law.side === 'both') return law;
  return { ...law, side: law.side === 'positive' ? 'negative' : 'positive' };
}

/** End i of the image is the image of end i, so releases and hinges keep their names. */
function imageOfElement(element: PlaneElement, flips?: Direction): PlaneElement {
  if (!flips) return element;
  if (element.type === 'beam' && element.hinges) {
    const { i, j } = element.hinges;
    return { ...element, hinges: withFields(element.hinges, { i: i && reversed(i), j: j && reversed(j) }) };
  }
  // A link stretches by u(j) − u(i) in a global dof, so its ends change places where that dof turns round.
  const turns = element.type === 'link' && (element.dof === flips || element.dof === 'rz');
  return turns ? { ...element, nodes: [element.nodes[1], element.nodes[0]] } : element;
}

function imageOfLoad(load: StaticLoad, flips?: Direction): StaticLoad {
  const direction = load.type === 'nodal' ? load.dof : load.direction;
  if (!flips || !('value' in load) || ![flips, 'rz', 'transverse'].includes(direction)) return load;
  const end = 'endValue' in load && load.endValue !== undefined && { endValue: 0 - load.endValue };
  return { ...load, value: 0 - load.value, ...end };
}

/** The ids in one copy, by those of the originals. `made` has only the nodes that were not there already. */
interface Copy {
  flips?: Direction;
  nodes: Map<string, string>;
  made: Set<string>;
  elements: Map<string, string>;
}

function copyOfLoad(load: StaticLoad, { nodes, made, elements, flips }: Copy): StaticLoad[] {
  const image = imageOfLoad(load, flips);
  if (image.type === 'nodal' && made.has(image.node)) return [{ ...image, node: nodes.get(image.node)! }];
  if (image.type === 'distributed' && elements.has(image.element))
    return [{ ...image, element: elements.get(image.element)! }];
  if (image.type === 'traction' && image.nodes.every((id) => nodes.has(id)) && image.nodes.some((id) => made.has(id)))
    return [{ ...image, nodes: image.nodes.map((id) => nodes.get(id)!) }];
  return [];
}

function copyOfTie(tie: Tie, { nodes, made }: Copy): Tie[] {
  if (!tie.nodes.every((id) => nodes.has(id)) || !tie.nodes.some((id) => made.has(id))) return [];
  return [{ ...tie, nodes: [nodes.get(tie.nodes[0])!, nodes.get(tie.nodes[1])!] }];
}

/**
 * Copies items with their supports, masses, ties and loads, and returns the copies. A node that is already there
 * keeps its own: a storey copied upwards does not bring its supports, nor a bay a second mass for the shared column.
 */
export function copyItems(sketch: Sketch, chosen: Items, placings: Placing[]): Items {
  const { model } = sketch;
  const whole = withWholeRegions(model, chosen);
  // A corner comes with its region, and would be a stray node without it.
  const items = { ...whole, nodes: whole.nodes.filter((id) => !regionOf(model, id)) };
  const [chosenNodes, chosenElements] = [nodesIn(model, items), new Set(items.elements)];
  const nodes = model.nodes.filter(({ id }) => chosenNodes.has(id));
  const elements = model.elements.filter(({ id }) => chosenElements.has(id));
  const places = new Places(model.nodes, toleranceOf(model.nodes));
  const [newNodes, newElements, lineage] = [[] as PlaneNode[], [] as PlaneElement[], new Map<string, string>()];

  const copies = placings.map(({ place, flips }, count): Copy => {
    const copy: Copy = { flips, nodes: new Map(), made: new Set(), elements: new Map() };
    const taken = new Set<string>();
    for (const node of nodes) {
      const point = place(node);
      const there = places.at(point).filter(({ id }) => !taken.has(id));
      const image = there.find(({ id }) => id === node.id) ??
        there[0] ?? { ...node, id: sketch.newId('node'), x: point.x, y: point.y };
      taken.add(image.id);
      copy.nodes.set(node.id, image.id);
      if (there.length > 0) continue;
      copy.made.add(node.id);
      newNodes.push(image);
      places.add(image);
    }
    for (const element of elements) {
      const id = sketch.newId('element');
      const placed = { ...element, id, nodes: element.nodes.map((node) => copy.nodes.get(node) ?? node) };
      newElements.push(imageOfElement(placed as PlaneElement, flips));
      copy.elements.set(element.id, id);
      lineage.set(id, `${count} ${element.nodes.toSorted()}`);
    }
    return copy;
  });

  const ties = model.ties ?? [];
  sketch.set('nodes', [...model.nodes, ...newNodes]);
  sketch.set('elements', [...model.elements, ...newElements]);
  sketch.set('ties', [...ties, ...copies.flatMap((copy) => ties.flatMap((tie) => copyOfTie(tie, copy)))]);
  sketch.mapLoads((load) => [load, ...copies.flatMap((copy) => copyOfLoad(load, copy))]);
  const made = newNodes.map(({ id }) => id);
  const joined = connect(sketch, { nodes: made, elements: [...lineage.keys()] }, (id) => lineage.get(id)!);
  return {
    nodes: items.nodes.length > 0 ? made : [],
    elements: joined,
    regions: copyRegions(sketch, items.regions, placings),
  };
}
