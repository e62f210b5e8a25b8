import { beamTool, linkTool, nodeTool, trussTool } from './members';
import { holeTool, regionTool } from './regions';
import { selectTool } from './select';
import { hingeTool, loadTool, massTool, supportTool } from './symbols';
import type { Tool } from './tool';

export const TOOL_GROUPS = [
  ['select'],
  ['node', 'beam', 'truss', 'link'],
  ['region', 'hole'],
  ['support', 'mass', 'hinge', 'load'],
] as const;

export type ToolName = (typeof TOOL_GROUPS)[number][number];

export const TOOLS: Record<ToolName, Tool> = {
  select: selectTool,
  node: nodeTool,
  beam: beamTool,
  truss: trussTool,
  link: linkTool,
  region: regionTool,
  hole: holeTool,
  support: supportTool,
  mass: massTool,
  hinge: hingeTool,
  load: loadTool,
};
