import type { Dimension } from '../units';
import type { Model } from './model';
import type { Output, Probe, Quantity } from './outputs';
import type { Project } from './project';

export const QUANTITIES: Record<Quantity, { title: string; dimension: Dimension }> = {
  displacement: { title: 'Relative displacement', dimension: 'length' },
  velocity: { title: 'Relative velocity', dimension: 'velocity' },
  acceleration: { title: 'Relative acceleration', dimension: 'acceleration' },
  'absolute-acceleration': { title: 'Absolute acceleration', dimension: 'acceleration' },
  deformation: { title: 'Deformation', dimension: 'length' },
  force: { title: 'Force', dimension: 'force' },
  'damper-force': { title: 'Damper force', dimension: 'force' },
  'base-shear': { title: 'Base shear', dimension: 'force' },
};

export function probeDimension(probe: Probe): Dimension {
  return QUANTITIES[probe.quantity].dimension;
}

/** Equal for two probes of the same quantity at the same place, whatever their names. */
export function probeKey(probe: Probe): string {
  if ('node' in probe) return JSON.stringify([probe.quantity, probe.node, probe.dof]);
  return JSON.stringify([probe.quantity, 'element' in probe ? probe.element : probe.direction]);
}

const MOST_DEFAULT_ROWS = 10;

function defaultOutputs(model: Model): Output[] {
  const displacement = (id: string, node: number): Output => ({
    id,
    node: String(node),
    dof: 'x',
    quantity: 'displacement',
  });
  const displacements =
    model.kind === 'shear-building'
      ? [displacement('roof', model.storeys.length)]
      : model.mass.slice(0, MOST_DEFAULT_ROWS).map((_, row) => displacement(`u${row + 1}`, row + 1));
  return [...displacements, { id: 'base-shear', quantity: 'base-shear', direction: 'x' }];
}

/** The project's outputs or, when it names none, a few that suit its model. */
export function outputsOf(project: Project): Output[] {
  return project.outputs?.length ? project.outputs : defaultOutputs(project.model);
}
