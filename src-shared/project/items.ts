import type { Model } from './model';
import { BEAM_QUANTITIES, SOLID_QUANTITIES, SPRING_QUANTITIES, type ElementQuantity } from './outputs';
import { BEAM_ENDS, type PlaneElement, type PlaneModel } from './plane';
import type { Dof } from './references';

export interface NodeItem {
  id: string;
  dofs: readonly Dof[];
  /** Those of its dofs that have a support of their own, and so a reaction. */
  supported: readonly Dof[];
}

export interface ElementItem {
  id: string;
  quantities: readonly ElementQuantity[];
}

const QUANTITIES_OF: Record<PlaneElement['type'], readonly ElementQuantity[]> = {
  truss: ['axial'],
  beam: BEAM_QUANTITIES,
  triangle: SOLID_QUANTITIES,
  quad: SOLID_QUANTITIES,
  link: SPRING_QUANTITIES,
};

export function quantitiesOf(element: PlaneElement): readonly ElementQuantity[] {
  const always = QUANTITIES_OF[element.type];
  if (element.type === 'truss' && element.law) return [...always, 'deformation'];
  if (element.type !== 'beam' || !element.hinges) return always;
  const hinged = BEAM_ENDS.filter((end) => element.hinges?.[end]);
  return [...always, ...hinged.flatMap((end) => [`hinge-rotation-${end}`, `hinge-moment-${end}`] as const)];
}

/** The nodes that have the dof rz: where an rz link or a beam's unreleased end meets them, or one tied to them in rz. */
export function rotatingNodes({ elements, ties = [] }: PlaneModel): Set<string> {
  const rotating = new Set<string>();
  for (const element of elements) {
    if (element.type === 'link' && element.dof === 'rz') element.nodes.forEach((node) => rotating.add(node));
    if (element.type !== 'beam') continue;
    if (!element.releases?.includes('i')) rotating.add(element.nodes[0]);
    if (!element.releases?.includes('j')) rotating.add(element.nodes[1]);
  }
  for (let known = 0; known < rotating.size;) {
    known = rotating.size;
    for (const { nodes, dofs } of ties) {
      if (dofs.includes('rz') && nodes.some((node) => rotating.has(node))) nodes.forEach((node) => rotating.add(node));
    }
  }
  return rotating;
}

const numbered = (count: number): string[] => Array.from({ length: count }, (_, index) => String(index + 1));
const [NONE, X, XY, XY_RZ]: (readonly Dof[])[] = [[], ['x'], ['x', 'y'], ['x', 'y', 'rz']];

export function nodeCount(model: Model): number {
  if (model.kind === 'plane') return model.nodes.length;
  return model.kind === 'shear-building' ? model.storeys.length : model.mass.length;
}

/** The nodes of any kind of model, in the order of the values of a `NodalField`. */
export function nodesOf(model: Model): NodeItem[] {
  if (model.kind !== 'plane') return numbered(nodeCount(model)).map((id) => ({ id, dofs: X, supported: NONE }));
  const rotating = rotatingNodes(model);
  return model.nodes.map(({ id, fix }) => {
    const dofs = rotating.has(id) ? XY_RZ : XY;
    return { id, dofs, supported: fix ? dofs.filter((dof) => fix.includes(dof)) : NONE };
  });
}

export function elementsOf(model: Model): ElementItem[] {
  if (model.kind === 'plane')
    return model.elements.map((element) => ({ id: element.id, quantities: quantitiesOf(element) }));
  if (model.kind === 'matrices') return [];
  return numbered(model.storeys.length).map((id) => ({ id, quantities: SPRING_QUANTITIES }));
}

export function byId<Item extends { id: string }>(items: Item[] = []): Map<string, Item> {
  const found = new Map<string, Item>();
  for (const item of items) found.set(item.id, item);
  return found;
}

export function indexById(items: { id: string }[]): Map<string, number> {
  const found = new Map<string, number>();
  items.forEach(({ id }, index) => found.set(id, index));
  return found;
}

/** Whether the element at this index is a link in rz, whose deformation is an angle and whose force is a moment. */
export function turnsOnly(model: Model, index: number): boolean {
  const element = model.kind === 'plane' ? model.elements[index] : undefined;
  return element?.type === 'link' && element.dof === 'rz';
}

/** A material that is missing may have mass, so that it is reported only as missing. */
export function hasMass({ nodes, elements, materials = [] }: PlaneModel): boolean {
  const weightless = new Set(materials.filter(({ density }) => !density).map(({ id }) => id));
  return (
    elements.some((element) => 'material' in element && !weightless.has(element.material)) ||
    nodes.some(({ mass }) => mass && (mass.x || mass.y || mass.rz))
  );
}
