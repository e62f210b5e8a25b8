import type { PlaneModel } from '../project/plane';
import { regionIdOf } from '../project/regions';
import { leastSine, pointOf } from './geometry';

export interface MeshSummary {
  triangles: number;
  nodes: number;
  /** In degrees. */
  leastAngle: number;
}

export function meshSummary({ nodes, elements }: PlaneModel, region: string): MeshSummary {
  const points = new Map(nodes.map((node) => [node.id, pointOf(node)]));
  const triangles = elements.filter(({ id, type }) => type === 'triangle' && regionIdOf(id) === region);
  const sine = triangles.reduce((least, triangle) => {
    const [a, b, c] = triangle.nodes.map((id) => points.get(id));
    return a && b && c ? Math.min(least, Math.abs(leastSine(a, b, c))) : least;
  }, 1);
  return {
    triangles: triangles.length,
    nodes: new Set(triangles.flatMap((triangle) => triangle.nodes)).size,
    leastAngle: (Math.asin(sine) * 180) / Math.PI,
  };
}
