import type { Output, Quantity } from '@shared/project/outputs';
import { QUANTITIES } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { Dof } from '@shared/project/references';
import { uniqueId } from '../../project/names';
import type { ListSpec } from '../../ui/grid/list-source';
import { plainOptions } from '../../ui/options';
import { kindOf } from '../kinds';
import { offeredBy, usualPlace } from './offered';
import { PLACES, withQuantity } from './with-quantity';

function placeTitle({ model }: Project): string {
  const { nodeTitle, elementTitle } = kindOf(model);
  if (model.kind === 'plane') return offeredBy(model).storeys > 0 ? 'Node, element or storey' : 'Node or element';
  return elementTitle ? `${nodeTitle} or ${elementTitle.toLowerCase()}` : nodeTitle;
}

export function outputTable(project: Project): ListSpec<Output> {
  const { quantities, dofs } = offeredBy(project.model);
  const placeKey = (output: Output): string | undefined => PLACES.find((key) => key in output);
  return {
    label: 'Outputs',
    noun: 'output',
    root: ['outputs'],
    list: (draft) => (draft.outputs ??= []),
    create: (outputs) => ({ id: uniqueId('output', outputs), ...usualPlace(project), quantity: 'displacement' }),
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
          quantity === output.quantity ? output : withQuantity(output, quantity, project),
      },
      {
        title: placeTitle(project),
        aliases: [...PLACES],
        type: 'text',
        width: 160,
        field: (output) => ('direction' in output ? undefined : [placeKey(output)!]),
        set: (output, place: string) => void Object.assign(output, { [placeKey(output)!]: place }),
      },
      {
        title: 'Direction',
        aliases: ['dof'],
        type: 'choice',
        options: plainOptions(dofs),
        field: (output) => ('dof' in output ? ['dof'] : 'direction' in output ? ['direction'] : undefined),
        set(output, dof: Dof) {
          if ('dof' in output) output.dof = dof;
          else if ('direction' in output && dof !== 'rz') output.direction = dof;
        },
      },
    ],
  };
}
