import { lengthTolerance } from '@shared/project/levels';
import type { PlaneModel } from '@shared/project/plane';

/** The nodes on the straight line from one to another, in order. */
function nodesBetween({ nodes }: PlaneModel, first: string, last: string): string[] | undefined {
  const [from, to] = [first, last].map((wanted) => nodes.find(({ id }) => id === wanted));
  if (!from || !to) return undefined;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [length, tolerance] = [Math.hypot(dx, dy), lengthTolerance(nodes)];
  if (length <= tolerance) return undefined;
  return nodes
    .filter(({ x, y }) => Math.abs((x - from.x) * dy - (y - from.y) * dx) <= tolerance * length)
    .map(({ id, x, y }) => ({ id, along: ((x - from.x) * dx + (y - from.y) * dy) / length }))
    .filter(({ along }) => along >= -tolerance && along <= length + tolerance)
    .sort((a, b) => a.along - b.along)
    .map(({ id }) => id);
}

/** Reads "1, 2, 3" or "1 2 3". "1 to 9" stands for every node on the line between those two. */
export function readNodeList(text: string, model: PlaneModel): string[] {
  const parts = text.split(/[,;]|\bto\b/.test(text) ? /[,;]/ : /\s+/).map((part) => part.trim());
  const ids = parts.filter(Boolean).flatMap((part) => {
    const [, first, last] = /^(.+?)\s+to\s+(.+)$/.exec(part) ?? [];
    return (first && nodesBetween(model, first, last)) || [part];
  });
  return ids.filter((id, k) => id !== ids[k - 1]);
}
