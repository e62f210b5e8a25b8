import type { SpringPlace } from '@shared/project/springs';
import { indexById } from '@shared/project/items';
import type { Model, ShearBuilding } from '@shared/project/model';
import type { PlaneElement, PlaneModel, PlaneNode } from '@shared/project/plane';
import type { NodalField } from '@shared/results';
import type { Picked } from '../../drawing/hit-test';
import { highlightOf, type Item } from '../fields/items';

/** How a model's results are drawn: on the model itself, or for a shear building on a frame that stands for it. */
export interface Figure {
  model: PlaneModel;
  displacementOf(field: NodalField): NodalField;
  /** The figure's elements that show a spring. */
  elementsOf(place: SpringPlace): number[];
  itemOf(picked: Picked): Item | undefined;
  highlightOf(item?: Item): ReturnType<typeof highlightOf>;
}

function planeFigure(model: PlaneModel): Figure {
  const indices = indexById(model.elements);
  return {
    model,
    displacementOf: (field) => field,
    elementsOf: ({ element }) => [indices.get(element)!],
    itemOf: (picked) => picked,
    highlightOf,
  };
}

/** The first elements of a building's figure are its left columns, bottom first, and then its right ones. */
function buildingFigure({ storeys }: ShearBuilding): Figure {
  const height = storeys.reduce((sum, storey) => sum + storey.height, 0);
  const width = Math.max(0.3 * height, (1.2 * height) / storeys.length);
  const nodes: PlaneNode[] = [];
  for (let floor = 0, y = 0; floor <= storeys.length; y += storeys[floor++]?.height ?? 0) {
    const fix: PlaneNode['fix'] = floor === 0 ? ['x', 'y', 'rz'] : undefined;
    nodes.push({ id: `${floor} left`, x: 0, y, fix }, { id: `${floor} right`, x: width, y, fix });
    if (floor > 0) nodes.push({ id: `${floor} mass`, x: width / 2, y, mass: { x: storeys[floor - 1].mass } });
  }
  const beam = (id: string, from: string, to: string): PlaneElement => ({
    id,
    type: 'beam',
    nodes: [from, to],
    material: '',
    section: '',
  });
  const elements = [
    ...['left', 'right'].flatMap((side) =>
      storeys.map((_, below) => beam(`${below + 1} ${side}`, `${below} ${side}`, `${below + 1} ${side}`)),
    ),
    ...storeys.flatMap(({ damper }, below): PlaneElement[] => {
      const floor = below + 1;
      const slab = beam(`${floor} floor`, `${floor} left`, `${floor} right`);
      const ends: [string, string] = [`${below} left`, `${floor} right`];
      return damper ? [slab, { id: `${floor} damper`, type: 'link', dof: 'x', nodes: ends, damper }] : [slab];
    }),
  ];
  const floors = Int32Array.from(nodes, ({ id }) => parseInt(id));
  // Floors that do not turn bend the columns into an S.
  const rz = new Float64Array(nodes.length);
  return {
    model: { kind: 'plane', nodes, elements },
    displacementOf: ({ x }) => ({ x: Float64Array.from(floors, (floor) => (floor > 0 ? x![floor - 1] : 0)), rz }),
    elementsOf: ({ element }) => [Number(element) - 1, storeys.length + Number(element) - 1],
    itemOf({ kind, id }) {
      const [number, part] = id.split(' ');
      return number === '0' ? undefined : { kind: part === 'floor' ? 'node' : kind, id: number };
    },
    highlightOf(item) {
      if (!item) return {};
      if (item.kind === 'node') return { highlightedNodes: [`${item.id} mass`] };
      return { highlightedElements: [`${item.id} left`, `${item.id} right`] };
    },
  };
}

const known = new WeakMap<Model, Figure>();

/** A model given as matrices has no shape to draw. */
export function figureOf(model: Model): Figure | undefined {
  if (model.kind === 'matrices') return undefined;
  if (!known.has(model)) known.set(model, model.kind === 'plane' ? planeFigure(model) : buildingFigure(model));
  return known.get(model);
}
