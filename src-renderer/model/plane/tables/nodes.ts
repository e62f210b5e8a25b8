import type { PlaneModel, PlaneNode, Tie } from '@shared/project/plane';
import { numberedId } from '../../../project/names';
import type { ListSpec } from '../../../ui/grid/list-source';
import { carryingReferences, dofsColumn, idColumn, nodeColumn, numberColumn, planeOf } from './columns';

const NONE = { optional: true, placeholder: 'none' };

/** The ids of the last nodes, which a new element or tie is likeliest to be meant for. */
export function lastNodes({ nodes }: PlaneModel, count: number): string[] {
  const ids = nodes.slice(-count).map(({ id }) => id);
  return Array.from({ length: count }, (_, k) => ids[k] ?? String(k + 1));
}

export function nodeTable(): ListSpec<PlaneNode> {
  return {
    label: 'Nodes',
    noun: 'node',
    root: ['model', 'nodes'],
    list: (draft) => planeOf(draft).nodes,
    written: carryingReferences('node'),
    create: (nodes, index) => ({ id: numberedId('', nodes), x: nodes[index - 1]?.x ?? 0, y: nodes[index - 1]?.y ?? 0 }),
    columns: [
      idColumn('node', 'joint'),
      numberColumn('x', ['x'], 'length'),
      numberColumn('y', ['y'], 'length'),
      dofsColumn('Support', 'fix', ['fix', 'fixity', 'restraint', 'restraints'], 'free'),
      numberColumn('Mass x', ['mass', 'x'], 'mass', { ...NONE, aliases: ['mx'] }),
      numberColumn('Mass y', ['mass', 'y'], 'mass', { ...NONE, aliases: ['my'] }),
      numberColumn('Mass rz', ['mass', 'rz'], 'rotaryMass', { ...NONE, aliases: ['mrz', 'j'] }),
    ],
  };
}

export function tieTable(model: PlaneModel): ListSpec<Tie> {
  return {
    label: 'Ties',
    noun: 'tie',
    root: ['model', 'ties'],
    list: (draft) => (planeOf(draft).ties ??= []),
    create: (ties, index) => ({
      nodes: lastNodes(model, 2) as Tie['nodes'],
      dofs: [...(ties[index - 1]?.dofs ?? ['x'])],
    }),
    columns: [
      nodeColumn('Leader', 0, 'master'),
      nodeColumn('Follower', 1, 'slave'),
      dofsColumn('Dofs', 'dofs', ['dof']),
    ],
  };
}

export function levelTable(): ListSpec<number> {
  return {
    label: 'Levels',
    noun: 'level',
    root: ['model', 'levels'],
    list: (draft) => (planeOf(draft).levels ??= []),
    create: (levels, index) => (index === 0 ? 0 : 2 * levels[index - 1] - (levels[index - 2] ?? levels[index - 1] - 1)),
    columns: [
      {
        title: 'y',
        aliases: ['elevation', 'height'],
        type: 'number',
        dimension: 'length',
        field: () => [],
        set: (_, y: number) => y,
      },
    ],
  };
}
