import { hasMass } from '@shared/project/items';
import type { PlaneModel } from '@shared/project/plane';
import type { ToolName } from './tools';

/** What a model still lacks before it can be shaken, and the tool that gives it. */
export function nextStep(model: PlaneModel): { text: string; tool: ToolName } | undefined {
  if (model.elements.length === 0) return undefined;
  if (!model.nodes.some(({ fix }) => fix?.length)) return { text: 'Next, add supports', tool: 'support' };
  const isFrame = !model.elements.some((element) => 'thickness' in element);
  const lacksMass = isFrame ? !model.nodes.some(({ mass }) => mass) : !hasMass(model);
  return lacksMass ? { text: 'Next, add the masses that it carries', tool: 'mass' } : undefined;
}
