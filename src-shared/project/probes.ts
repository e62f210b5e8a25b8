import type { Dimension } from '../units';
import { nodeCount, turnsOnly } from './items';
import type { Model } from './model';
import type { Output, Probe, Quantity } from './outputs';
import type { PlaneModel, PlaneNode } from './plane';
import type { Project } from './project';
import type { Direction } from './references';

/** `dimension` is that of a translation; `turning` takes its place for the dof rz. */
export const QUANTITIES: Record<Quantity, { title: string; dimension: Dimension; turning?: Dimension }> = {
  displacement: { title: 'Relative displacement', dimension: 'length', turning: 'rotation' },
  velocity: { title: 'Relative velocity', dimension: 'velocity', turning: 'angularVelocity' },
  acceleration: { title: 'Relative acceleration', dimension: 'acceleration', turning: 'angularAcceleration' },
  'absolute-acceleration': {
    title: 'Absolute acceleration',
    dimension: 'acceleration',
    turning: 'angularAcceleration',
  },
  reaction: { title: 'Reaction', dimension: 'force', turning: 'moment' },
  deformation: { title: 'Deformation', dimension: 'length', turning: 'rotation' },
  force: { title: 'Force', dimension: 'force', turning: 'moment' },
  'damper-force': { title: 'Damper force', dimension: 'force', turning: 'moment' },
  axial: { title: 'Axial force', dimension: 'force' },
  'shear-i': { title: 'Shear at i', dimension: 'force' },
  'moment-i': { title: 'Moment at i', dimension: 'moment' },
  'shear-j': { title: 'Shear at j', dimension: 'force' },
  'moment-j': { title: 'Moment at j', dimension: 'moment' },
  'hinge-rotation-i': { title: 'Hinge rotation at i', dimension: 'rotation' },
  'hinge-moment-i': { title: 'Hinge moment at i', dimension: 'moment' },
  'hinge-rotation-j': { title: 'Hinge rotation at j', dimension: 'rotation' },
  'hinge-moment-j': { title: 'Hinge moment at j', dimension: 'moment' },
  'stress-xx': { title: 'Stress σxx', dimension: 'stress' },
  'stress-yy': { title: 'Stress σyy', dimension: 'stress' },
  'stress-xy': { title: 'Stress τxy', dimension: 'stress' },
  'stress-max': { title: 'Major principal stress', dimension: 'stress' },
  'stress-min': { title: 'Minor principal stress', dimension: 'stress' },
  'von-mises': { title: 'Von Mises stress', dimension: 'stress' },
  'storey-drift': { title: 'Storey drift', dimension: 'length' },
  'storey-shear': { title: 'Storey shear', dimension: 'force' },
  'base-shear': { title: 'Base shear', dimension: 'force' },
};

function isTurning(probe: Probe, model: Model): boolean {
  if ('dof' in probe) return probe.dof === 'rz';
  if (!('element' in probe) || model.kind !== 'plane') return false;
  return turnsOnly(
    model,
    model.elements.findIndex(({ id }) => id === probe.element),
  );
}

export function probeDimension(probe: Probe, model: Model): Dimension {
  const { dimension, turning } = QUANTITIES[probe.quantity];
  return turning && isTurning(probe, model) ? turning : dimension;
}

/** Equal for two probes of the same quantity at the same place, whatever their names. */
export function probeKey(probe: Probe): string {
  if ('node' in probe) return JSON.stringify([probe.quantity, probe.node, probe.dof]);
  if ('storey' in probe) return JSON.stringify([probe.quantity, probe.storey]);
  return JSON.stringify([probe.quantity, 'element' in probe ? probe.element : probe.direction]);
}

const MOST_DEFAULT_ROWS = 10;
const MOST_SUPPORTS_MEASURED = 32;

const displacement = (id: string, node: string, dof: Direction): Output => ({
  id,
  node,
  dof,
  quantity: 'displacement',
});
const baseShear = (id: string, direction: Direction): Output => ({ id, quantity: 'base-shear', direction });

/** The node that is likely to move most in a direction: the one farthest from the supports that act in it. */
function farthestFromSupports({ nodes }: PlaneModel, direction: Direction): PlaneNode | undefined {
  const supports = nodes.filter(({ fix }) => fix?.includes(direction));
  const stride = Math.ceil(supports.length / MOST_SUPPORTS_MEASURED);
  const measured = supports.filter((_, index) => index % stride === 0);
  let [farthest, reach]: [PlaneNode | undefined, number] = [undefined, -1];
  for (const node of nodes) {
    if (node.fix?.includes(direction)) continue;
    let nearest = Infinity;
    for (const { x, y } of measured) nearest = Math.min(nearest, (node.x - x) ** 2 + (node.y - y) ** 2);
    if (nearest > reach) [farthest, reach] = [node, nearest];
  }
  return farthest;
}

function defaultOutputs(model: Model): Output[] {
  if (model.kind === 'plane') {
    return (['x', 'y'] as const).flatMap((direction) => {
      const node = farthestFromSupports(model, direction);
      if (!node) return [];
      return [
        displacement(`u${direction} at ${node.id}`, node.id, direction),
        baseShear(`base-shear-${direction}`, direction),
      ];
    });
  }
  const count = nodeCount(model);
  const displacements =
    model.kind === 'shear-building'
      ? [displacement('roof', String(count), 'x')]
      : model.mass.slice(0, MOST_DEFAULT_ROWS).map((_, row) => displacement(`u${row + 1}`, String(row + 1), 'x'));
  return [...displacements, baseShear('base-shear', 'x')];
}

/** The project's outputs or, when it names none, a few that suit its model. */
export function outputsOf(project: Project): Output[] {
  return project.outputs?.length ? project.outputs : defaultOutputs(project.model);
}
