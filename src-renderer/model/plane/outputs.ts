import { lengthTolerance, levelsOf } from '@shared/project/levels';
import type { Output } from '@shared/project/outputs';
import type { PlaneModel, PlaneNode } from '@shared/project/plane';
import { springsOf } from '@shared/project/springs';

/** A longer set would swamp the summary. */
const MOST_SUPPORTS = 24;
const MOST_HINGES = 64;

/** The first of the highest nodes that are free to move across. */
export function topNode({ nodes }: PlaneModel): string {
  let top: PlaneNode | undefined;
  for (const node of nodes) if (!node.fix?.includes('x') && (!top || node.y > top.y)) top = node;
  return (top ?? nodes.at(0))?.id ?? '';
}

function reactions({ nodes }: PlaneModel): Output[] {
  const supports = nodes.filter(({ fix }) => fix?.length);
  return (supports.length > MOST_SUPPORTS ? [] : supports).flatMap(({ id, fix }) =>
    fix!
      .filter((dof) => dof !== 'rz')
      .map((dof): Output => ({ id: `R${dof} at ${id}`, node: id, dof, quantity: 'reaction' })),
  );
}

function hingeRotations(model: PlaneModel): Output[] {
  const hinges = springsOf(model).filter(({ end }) => end);
  if (hinges.length > MOST_HINGES) return [];
  return hinges.map(({ element, end, deformation }) => ({ id: `hinge ${end} of ${element}`, ...deformation }));
}

/** Only the sets that this model has something for. */
export function planeOutputSets(model: PlaneModel): Record<string, Output[]> {
  const tolerance = lengthTolerance(model.nodes);
  const floors = levelsOf(model).slice(1);
  const nodes = floors.flatMap((level) => model.nodes.find(({ y }) => Math.abs(y - level) <= tolerance)?.id ?? []);
  const storeys = floors.map((_, index) => String(index + 1));
  const sets: Record<string, Output[]> = {
    'Floor displacements': nodes.map((node) => ({ id: `ux at ${node}`, node, dof: 'x', quantity: 'displacement' })),
    'Floor accelerations': nodes.map((node) => ({
      id: `ax at ${node}`,
      node,
      dof: 'x',
      quantity: 'absolute-acceleration',
    })),
    'Storey drifts': storeys.map((storey) => ({ id: `drift-${storey}`, storey, quantity: 'storey-drift' })),
    'Storey shears': storeys.map((storey) => ({ id: `shear-${storey}`, storey, quantity: 'storey-shear' })),
    'Reaction forces': reactions(model),
    'Hinge rotations': hingeRotations(model),
  };
  return Object.fromEntries(Object.entries(sets).filter(([, outputs]) => outputs.length > 0));
}
