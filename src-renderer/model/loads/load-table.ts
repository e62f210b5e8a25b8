import { loadDimension, type StaticLoad } from '@shared/project/loads';
import type { Model } from '@shared/project/model';
import type { PlaneModel } from '@shared/project/plane';
import type { ListColumn, ListSpec } from '../../ui/grid/list-source';
import { plainOptions } from '../../ui/options';
import { kindOf } from '../kinds';
import { numberColumn, setField } from '../plane/tables/columns';
import { readNodeList } from './node-list';

type LoadType = StaticLoad['type'];

/** The field that says where each type acts, and the directions that it may have. */
const TYPES: Record<LoadType, { place?: string; directions: string[] }> = {
  nodal: { place: 'node', directions: ['x', 'y', 'rz'] },
  distributed: { place: 'element', directions: ['x', 'y', 'axial', 'transverse'] },
  'self-weight': { directions: ['x', 'y'] },
  body: { place: 'material', directions: ['x', 'y'] },
  traction: { place: 'nodes', directions: ['x', 'y', 'pressure', 'tangential'] },
};

/** Its value starts at zero, since the old one measured something else. */
function newLoad(type: LoadType, model: Model): StaticLoad {
  const elements = model.kind === 'plane' ? model.elements : [];
  switch (type) {
    case 'nodal':
      return { type, node: kindOf(model).topNode(model), dof: 'x', value: 0 };
    case 'distributed':
      return { type, element: elements.findLast((each) => each.type === 'beam')?.id ?? '', direction: 'y', value: 0 };
    case 'self-weight':
      return model.kind === 'plane' ? { type, direction: 'y', factor: -1 } : { type, direction: 'x', factor: 1 };
    case 'body':
      return { type, direction: 'y', value: 0 };
    case 'traction':
      return {
        type,
        nodes: elements.find((each) => 'thickness' in each)?.nodes.slice(0, 2) ?? [],
        direction: 'pressure',
        value: 0,
      };
  }
}

function placeColumn(model: Model): ListColumn<StaticLoad> {
  return {
    title: 'On',
    aliases: ['node', 'nodes', 'element', 'material', 'floor', 'row'],
    type: 'text',
    optional: true,
    placeholder: 'all',
    width: 100,
    field: ({ type }) => (TYPES[type].place ? [TYPES[type].place] : undefined),
    get: (load) =>
      load.type === 'traction' ? load.nodes.join(', ') : load[TYPES[load.type].place as keyof StaticLoad],
    set(load, text: string | undefined) {
      if (load.type === 'traction') load.nodes = readNodeList(text ?? '', model as PlaneModel);
      else setField(load, [TYPES[load.type].place!], load.type === 'body' ? text : (text ?? ''));
    },
  };
}

const directionField = ({ type }: StaticLoad): string[] => [type === 'nodal' ? 'dof' : 'direction'];
const valueField = ({ type }: StaticLoad): string[] => [type === 'self-weight' ? 'factor' : 'value'];

export function loadTable(model: Model, caseIndex: number): ListSpec<StaticLoad> {
  const isPlane = model.kind === 'plane';
  const types = isPlane ? (Object.keys(TYPES) as LoadType[]) : (['nodal', 'self-weight'] as const);
  const directionsOf = (type: LoadType): string[] => (isPlane ? TYPES[type].directions : ['x']);
  const endValue: ListColumn<StaticLoad> = {
    ...numberColumn<StaticLoad>('End value', ['endValue'], 'none', {
      optional: true,
      placeholder: 'the same',
      width: 110,
    }),
    dimensionOf: loadDimension,
    field: ({ type }) => (type === 'distributed' || type === 'traction' ? ['endValue'] : undefined),
  };
  return {
    label: 'Loads',
    noun: 'load',
    root: ['loadCases', caseIndex, 'loads'],
    list: (draft) => draft.loadCases![caseIndex].loads,
    create(loads, index, pasted) {
      const above = loads[index - 1];
      if (!above || above.type === 'self-weight') return newLoad('nodal', model);
      return pasted ? newLoad(above.type, model) : above;
    },
    columns: [
      {
        title: 'Type',
        type: 'choice',
        options: plainOptions(types),
        width: 100,
        field: () => ['type'],
        set: (load, type: LoadType) => (type === load.type ? load : newLoad(type, model)),
      },
      placeColumn(model),
      {
        title: 'Direction',
        aliases: ['dof'],
        type: 'choice',
        options: plainOptions([...new Set(types.flatMap(directionsOf))]),
        optionsOf: ({ type }) => plainOptions(directionsOf(type)),
        width: 96,
        field: directionField,
        set: (load, direction) => setField(load, directionField(load), direction),
      },
      {
        ...numberColumn<StaticLoad>('Value', [], 'none', { aliases: ['load', 'force', 'factor'], width: 110 }),
        dimensionOf: loadDimension,
        field: valueField,
        set: (load, value) => setField(load, valueField(load), value),
      },
      ...(isPlane ? [endValue] : []),
    ],
  };
}
