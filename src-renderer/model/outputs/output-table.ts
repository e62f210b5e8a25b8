import { NODE_QUANTITIES, STOREY_QUANTITIES, type Output, type Quantity } from '@shared/project/outputs';
import { QUANTITIES } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { Dof } from '@shared/project/references';
import { uniqueId } from '../../project/names';
import type { ListSpec } from '../../ui/grid/list-source';
import { plainOptions } from '../../ui/options';
import { kindOf } from '../kinds';
import { offeredBy, usualPlace } from './offered';

const PLACES = ['node', 'element', 'storey'] as const;

const isAmong = <Some extends Quantity>(some: readonly Some[], quantity: Quantity): quantity is Some =>
  some.some((each) => each === quantity);

/** The output with another quantity: at the same place if that has it, else at the first place that does. */
export function withQuantity(output: Output, quantity: Quantity, project: Project): Output {
  const { nodes, elements, storeys } = offeredBy(project.model);
  const { id } = output;
  const isPlane = project.model.kind === 'plane';
  // A shear building's floors, springs and storeys share their numbers.
  const [place] = PLACES.flatMap((key) => (key in output ? [output[key as keyof Output] as string] : []));
  const kept = (key: (typeof PLACES)[number]): string => ((key in output || !isPlane) && place) || '';
  const dof = 'dof' in output ? output.dof : 'direction' in output ? output.direction : 'x';

  if (quantity === 'base-shear') return { id, quantity, direction: dof === 'y' ? 'y' : 'x' };
  if (isAmong(STOREY_QUANTITIES, quantity)) {
    return { id, storey: Number(kept('storey')) <= storeys ? kept('storey') || '1' : '1', quantity };
  }
  if (!isAmong(NODE_QUANTITIES, quantity)) {
    const candidates = [elements.get(kept('element')), ...elements.values()];
    return { id, element: candidates.find((item) => item?.quantities.includes(quantity))?.id ?? '', quantity };
  }
  if (quantity !== 'reaction') return { id, node: kept('node') || usualPlace(project).node, dof, quantity };
  const support = [nodes.get(kept('node')), ...nodes.values()].find((item) => item?.supported.length)!;
  return { id, node: support.id, dof: support.supported.includes(dof) ? dof : support.supported[0], quantity };
}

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
