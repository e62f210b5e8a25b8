import type { Beam, Link, PlaneElement, PlaneModel, Solid, Truss } from '@shared/project/plane';
import { isNonlinearLaw } from '@shared/project/springs';
import type { Units } from '@shared/units';
import { numberedId } from '../../../project/names';
import type { ListColumn, ListSpec } from '../../../ui/grid/list-source';
import { optionsOf, plainOptions } from '../../../ui/options';
import { exponentColumn } from '../../laws/law-columns';
import { roundIn } from '../generators/recipe';
import {
  carryingReferences,
  DOFS,
  idColumn,
  nodeColumn,
  numberColumn,
  planeOf,
  referenceColumn,
  setField,
} from './columns';
import { linkLawColumns, memberLawColumns } from './laws';
import { lastNodes } from './nodes';

type Member = Beam | Truss;

export const FAMILY_OF = {
  beam: 'members',
  truss: 'members',
  quad: 'solids',
  triangle: 'solids',
  link: 'links',
} as const;

/** One family of the model's elements. `create` is given the nearest one of the family above the new row. */
function familyTable<Item extends PlaneElement>(
  label: 'Members' | 'Solids' | 'Links',
  columns: ListColumn<Item>[],
  create: (id: string, above: Item | undefined, pasted: boolean) => Item,
): ListSpec<Item> {
  const includes = ({ type }: PlaneElement): boolean => FAMILY_OF[type] === label.toLowerCase();
  const noun = label.toLowerCase().slice(0, -1);
  return {
    label,
    noun,
    root: ['model', 'elements'],
    includes,
    list: (draft) => planeOf(draft).elements as Item[],
    written: carryingReferences('element'),
    create: (all, index, pasted) =>
      create(
        numberedId('', all),
        all.findLast((item, k) => k < index && includes(item)),
        pasted,
      ),
    columns: [idColumn('element', noun), ...columns],
  };
}

const firstId = (items: { id: string }[] | undefined, otherwise: string): string => items?.[0]?.id ?? otherwise;
const ends = <Item extends Member | Link>(): ListColumn<Item>[] => [
  nodeColumn('Node i', 0, 'i', 'from', 'start'),
  nodeColumn('Node j', 1, 'j', 'to', 'end'),
];

export function memberTable(model: PlaneModel): ListSpec<Member> {
  const columns: ListColumn<Member>[] = [
    {
      title: 'Type',
      type: 'choice',
      options: plainOptions(['beam', 'truss']),
      width: 72,
      field: () => ['type'],
      set(member, type: Member['type']) {
        for (const foreign of type === 'truss' ? ['releases', 'hinges'] : ['law'])
          setField(member, [foreign], undefined);
        member.type = type;
      },
    },
    ...ends<Member>(),
    referenceColumn('Material', model.materials),
    referenceColumn('Section', model.sections),
    {
      title: 'Releases',
      aliases: ['release', 'pins'],
      type: 'choice',
      options: optionsOf({ '': 'none', i: 'i', j: 'j', ij: 'both' }),
      interpret: (text) => (/^i[\s,+]*j$/i.test(text) ? 'ij' : undefined),
      optional: true,
      placeholder: 'none',
      field: ({ type }) => (type === 'beam' ? ['releases'] : undefined),
      get: (beam) => [...new Set((beam as Beam).releases)].sort().join('') || undefined,
      set: (beam, released: string | undefined) => setField(beam, ['releases'], released ? [...released] : undefined),
    },
    ...memberLawColumns(model),
  ];
  return familyTable('Members', columns, (id, above) => ({
    id,
    type: above?.type ?? 'beam',
    nodes: lastNodes(model, 2) as Member['nodes'],
    material: above?.material ?? firstId(model.materials, 'material'),
    section: above?.section ?? firstId(model.sections, 'section'),
  }));
}

export function solidTable(model: PlaneModel, units: Units): ListSpec<Solid> {
  const columns: ListColumn<Solid>[] = [
    {
      title: 'Type',
      type: 'choice',
      options: plainOptions(['quad', 'triangle']),
      width: 80,
      field: () => ['type'],
      set(solid, type: Solid['type']) {
        const [a, b, c, d = c] = solid.nodes;
        return type === 'quad' ? { ...solid, type, nodes: [a, b, c, d] } : { ...solid, type, nodes: [a, b, c] };
      },
    },
    ...[0, 1, 2, 3].map((k) => nodeColumn<Solid>(`Node ${k + 1}`, k)),
    referenceColumn('Material', model.materials),
    numberColumn('Thickness', ['thickness'], 'length', { aliases: ['t'], width: 80 }),
    {
      title: 'State',
      type: 'choice',
      options: optionsOf({ 'plane-stress': 'stress', 'plane-strain': 'strain' }),
      interpret: (text) => text.toLowerCase().replace(' ', '-'),
      optional: true,
      width: 70,
      field: () => ['state'],
      get: ({ state }) => state ?? 'plane-stress',
      set: (solid, state) => setField(solid, ['state'], state),
    },
  ];
  return familyTable('Solids', columns, (id, above) => {
    const like = above ?? {
      type: 'quad',
      material: firstId(model.materials, 'material'),
      thickness: roundIn(0.25, 'length', units),
    };
    return { ...like, id, nodes: lastNodes(model, like.type === 'quad' ? 4 : 3) } as Solid;
  });
}

export function linkTable(model: PlaneModel, units: Units): ListSpec<Link> {
  const none = { optional: true, placeholder: 'none', width: 124 };
  const law = linkLawColumns(units);
  const columns: ListColumn<Link>[] = [
    ...ends<Link>(),
    {
      title: 'Dof',
      aliases: ['direction'],
      type: 'choice',
      options: plainOptions(DOFS),
      width: 52,
      field: () => ['dof'],
      set: (link, dof) => void (link.dof = dof),
    },
    law.k,
    {
      ...numberColumn<Link>('Damper', ['damper', 'c'], 'none', { ...none, aliases: ['c'] }),
      dimensionOf: ({ dof, damper }) =>
        (damper?.exponent ?? 1) !== 1 ? 'none' : dof === 'rz' ? 'rotaryDamping' : 'damping',
      set: (link, c?: number) => setField(link, ['damper'], c === undefined ? c : { ...link.damper, c }),
    },
    exponentColumn(),
    {
      title: 'Rayleigh',
      type: 'choice',
      options: plainOptions(['no', 'yes']),
      interpret: (text) => (/^(true|1)$/i.test(text) ? 'yes' : /^(false|0)$/i.test(text) ? 'no' : undefined),
      optional: true,
      width: 72,
      field: () => ['rayleigh'],
      get: ({ rayleigh, law }) => ((rayleigh ?? !isNonlinearLaw(law)) ? 'yes' : 'no'),
      set: (link, answer) => setField(link, ['rayleigh'], answer && answer === 'yes'),
    },
    law.type,
    law.fy,
    law.hardening,
    law.others,
  ];
  return familyTable('Links', columns, (id, above, pasted) => ({
    id,
    type: 'link',
    nodes: lastNodes(model, 2) as Link['nodes'],
    dof: above?.dof ?? 'x',
    ...(!pasted && { law: above?.law ?? { type: 'elastic', k: roundIn(1e7, 'stiffness', units) } }),
  }));
}
