import { NODE_QUANTITIES, STOREY_QUANTITIES, type Output, type Quantity } from '@shared/project/outputs';
import type { Project } from '@shared/project/project';
import { offeredBy, usualPlace } from './offered';

export const PLACES = ['node', 'element', 'storey'] as const;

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
