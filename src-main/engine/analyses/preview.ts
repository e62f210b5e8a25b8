import { hasMass, nodeCount } from '@shared/project/items';
import type { Project } from '@shared/project/project';
import type { ModelPreview } from '@shared/results';
import { DampedStructure } from '../system/damped-structure';
import { summariseModes } from './modal';

const MOST_NODES = 3000;
const MODES_SHOWN = 12;

/** The first modes of a model that has passed its checks; null when it has no mass, or is too large to solve at every edit. */
export function previewModel(project: Project): ModelPreview | null {
  if (nodeCount(project.model) > MOST_NODES) return null;
  if (project.model.kind === 'plane' && !hasMass(project.model)) return null;
  const damped = new DampedStructure(project);
  const modes = damped.modes.lowest(MODES_SHOWN);
  return { ...summariseModes(damped, modes), shapes: modes.map(({ shape }) => damped.structure.nodalField(shape)) };
}
