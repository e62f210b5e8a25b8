import { NODE_QUANTITIES, type Output, type Quantity } from '@shared/project/outputs';
import { QUANTITIES } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { Direction, Dof } from '@shared/project/references';
import { uniqueId } from '../../project/names';
import type { ListSpec } from '../../ui/grid/list-source';
import { plainOptions } from '../../ui/options';
import { kindOf } from '../kinds';

const isOfNode = (quantity: Quantity): quantity is (typeof NODE_QUANTITIES)[number] =>
  NODE_QUANTITIES.some((each) => each === quantity);

function withQuantity(output: Output, quantity: Quantity, fallbackPlace: string): Output {
  const { id } = output;
  const place = 'node' in output ? output.node : 'element' in output ? output.element : fallbackPlace;
  if (quantity === 'base-shear') return { id, quantity, direction: 'direction' in output ? output.direction : 'x' };
  if (isOfNode(quantity)) return { id, node: place, dof: 'dof' in output ? output.dof : 'x', quantity };
  return { id, element: place, quantity };
}

export function outputTable({ model }: Project): ListSpec<Output> {
  const kind = kindOf(model);
  const top = kind.topNode(model);
  const quantities: Quantity[] = [...NODE_QUANTITIES, ...kind.elementQuantities, 'base-shear'];
  return {
    label: 'Outputs',
    noun: 'output',
    root: ['outputs'],
    list: (draft) => (draft.outputs ??= []),
    create: (outputs) => ({ id: uniqueId('output', outputs), node: top, dof: 'x', quantity: 'displacement' }),
    columns: [
      {
        title: 'Name',
        aliases: ['id'],
        type: 'text',
        width: 130,
        field: () => ['id'],
        set: (output, id: string) => void (output.id = id),
      },
      {
        title: 'Quantity',
        type: 'choice',
        width: 180,
        options: quantities.map((value) => ({ value, label: QUANTITIES[value].title })),
        field: () => ['quantity'],
        set: (output, quantity: Quantity) =>
          quantity === output.quantity ? output : withQuantity(output, quantity, top),
      },
      {
        title: kind.elementTitle ? `${kind.nodeTitle} or ${kind.elementTitle.toLowerCase()}` : kind.nodeTitle,
        aliases: ['node', 'element'],
        type: 'text',
        width: 110,
        field: (output) => ('direction' in output ? undefined : ['node' in output ? 'node' : 'element']),
        set(output, place: string) {
          if ('node' in output) output.node = place;
          else if ('element' in output) output.element = place;
        },
      },
      {
        title: 'Direction',
        aliases: ['dof'],
        type: 'choice',
        options: plainOptions(kind.dofs),
        field: (output) => ('element' in output ? undefined : ['dof' in output ? 'dof' : 'direction']),
        set(output, dof: Dof) {
          if ('dof' in output) output.dof = dof;
          else if ('direction' in output && kind.directions.includes(dof as Direction))
            output.direction = dof as Direction;
        },
      },
    ],
  };
}
