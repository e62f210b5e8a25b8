import type { FieldPath } from '@shared/problems';
import { lengthTolerance } from '@shared/project/levels';
import type { PlaneModel } from '@shared/project/plane';
import type { Units } from '@shared/units';
import { listSource, type ListSpec } from '../../../ui/grid/list-source';
import type { GridSource } from '../../../ui/grid/source';
import { FAMILY_OF, linkTable, memberTable, solidTable } from './elements';
import { levelTable, nodeTable, tieTable } from './nodes';
import { materialTable, sectionTable } from './properties';

/** The ids of what to light up in the drawing. */
export interface Highlight {
  nodes?: string[];
  elements?: string[];
}

interface PlaneTable {
  title: string;
  hint: string;
  source(model: PlaneModel, units: Units): GridSource;
  /** For the items at these places in the table's list. */
  highlight(model: PlaneModel, indices: number[]): Highlight;
}

const from =
  <Item>(spec: (model: PlaneModel, units: Units) => ListSpec<Item>): PlaneTable['source'] =>
  (model, units) =>
    listSource(spec(model, units));

const ownElements: PlaneTable['highlight'] = ({ elements }, indices) => ({
  elements: indices.map((k) => elements[k].id),
});

function usersOf(model: PlaneModel, key: 'material' | 'section', indices: number[]): Highlight {
  const ids = new Set<unknown>(indices.map((k) => model[`${key}s`]![k].id));
  return {
    elements: model.elements.filter((element) => ids.has(element[key as keyof typeof element])).map(({ id }) => id),
  };
}

export const PLANE_TABLES = {
  nodes: {
    title: 'Nodes',
    hint: 'x is across and y is up. A support lists the dofs that it holds. Paste from a spreadsheet, with or without its header.',
    source: from(nodeTable),
    highlight: ({ nodes }, indices) => ({ nodes: indices.map((k) => nodes[k].id) }),
  },
  members: {
    title: 'Members',
    hint: 'A truss carries only axial force. A released end of a beam carries no moment. Select rows to give them hinges or a law together.',
    source: from(memberTable),
    highlight: ownElements,
  },
  solids: {
    title: 'Solids',
    hint: 'List the nodes in order round the element. Plane stress suits a wall, and plane strain a slice of a dam or of soil.',
    source: from(solidTable),
    highlight: ownElements,
  },
  links: {
    title: 'Links',
    hint: 'A spring and a damper between two nodes, in one global dof. Rayleigh says whether the spring counts in that damping.',
    source: from(linkTable),
    highlight: ownElements,
  },
  ties: {
    title: 'Ties',
    hint: 'The follower moves with the leader in the chosen dofs.',
    source: from(tieTable),
    highlight: ({ ties }, indices) => ({ nodes: indices.flatMap((k) => ties![k].nodes) }),
  },
  materials: {
    title: 'Materials',
    hint: 'Type any unit, such as 200 GPa. A material with Rayleigh coefficients takes them in place of the project’s.',
    source: from((_, units) => materialTable(units)),
    highlight: (model, indices) => usersOf(model, 'material', indices),
  },
  sections: {
    title: 'Sections',
    hint: 'Beams need I, and deform in shear too if they have a shear area. Type any unit, such as 25170 cm^4.',
    source: from((_, units) => sectionTable(units)),
    highlight: (model, indices) => usersOf(model, 'section', indices),
  },
  levels: {
    title: 'Levels',
    hint: 'The heights of the base and of each floor, from the bottom up, for storey drifts and shears.',
    source: from(levelTable),
    highlight({ nodes, levels }, indices) {
      const tolerance = lengthTolerance(nodes);
      const isOnLevel = (y: number): boolean => indices.some((k) => Math.abs(y - levels![k]) <= tolerance);
      return { nodes: nodes.filter(({ y }) => isOnLevel(y)).map(({ id }) => id) };
    },
  },
} satisfies Record<string, PlaneTable>;

export type TableName = keyof typeof PLANE_TABLES;

/** The table that holds a field. */
export function tableOf([root, list, index]: FieldPath, { elements }: PlaneModel): TableName | undefined {
  if (root !== 'model') return undefined;
  if (list === 'elements') return FAMILY_OF[elements[index as number]?.type ?? 'beam'];
  return list in PLANE_TABLES ? (list as TableName) : undefined;
}
