import type { PlaneModel } from '@shared/project/plane';

export function edgeKey(a: string, b: string): string {
  return a < b ? `${a}\n${b}` : `${b}\n${a}`;
}

/** The indices of the triangles and quads that have each edge: one on the boundary, two inside. */
export function solidEdges({ elements }: PlaneModel): Map<string, number[]> {
  const edges = new Map<string, number[]>();
  elements.forEach(({ type, nodes }, index) => {
    if (type !== 'triangle' && type !== 'quad') return;
    nodes.forEach((node, k) => {
      const key = edgeKey(node, nodes[(k + 1) % nodes.length]);
      edges.set(key, [...(edges.get(key) ?? []), index]);
    });
  });
  return edges;
}
