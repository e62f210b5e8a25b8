import { formatNumber } from '@shared/format';
import { byId } from '@shared/project/items';
import type { PlaneModel } from '@shared/project/plane';

export const pointText = (x: number, y: number): string => `(${formatNumber(x, 5)}, ${formatNumber(y, 5)})`;

/** An id with its place, an element's being its middle: a large model's ids are listed nowhere in a report. */
export function whereabouts({ nodes, elements }: PlaneModel): Record<'Node' | 'Element', (id: string) => string> {
  const nodesById = byId(nodes);
  const among = (id: string, ids: string[]): string => {
    const mean = (axis: 'x' | 'y'): number =>
      ids.reduce((sum, each) => sum + nodesById.get(each)![axis], 0) / ids.length;
    return `${id} at ${pointText(mean('x'), mean('y'))}`;
  };
  return {
    Node: (id) => among(id, [id]),
    Element: (id) => among(id, elements.find((element) => element.id === id)!.nodes),
  };
}
