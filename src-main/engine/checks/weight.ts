import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';

/** Floor masses are often given in x alone. They then weigh nothing, and self-weight alone leaves out most of the load. */
export function weightDoubts({ model, gravity, loadCases = [] }: Project, analysis: Analysis): string[] {
  if (model.kind !== 'plane') return [];
  const isHeld = gravity?.pDelta || analysis.type === 'time-history' || analysis.type === 'pushover';
  const shares = [...((isHeld && gravity?.cases) || []), ...((analysis.type === 'static' && analysis.cases) || [])];
  const loads = loadCases.filter(({ id }) => shares.some((share) => share.case === id)).flatMap(({ loads }) => loads);
  const vertical = loads.filter((load) => ('dof' in load ? load.dof === 'y' : load.direction !== 'x'));
  if (vertical.length === 0 || vertical.some(({ type }) => type !== 'self-weight')) return [];
  const node = model.nodes.find(({ mass, fix }) => mass?.x && !mass.y && !fix?.includes('y'));
  if (!node) return [];
  return [
    `Node "${node.id}" has mass in x but none in y, so self-weight${gravity?.pDelta ? ' and P-Δ leave' : ' leaves'} it out. ` +
      'Give such nodes mass in y too, or add their weight as loads.',
  ];
}
