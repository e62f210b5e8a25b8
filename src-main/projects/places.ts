import type { FieldPath } from '@shared/problems';

const IRREGULAR_ITEMS: Record<string, string> = { analyses: 'analysis', initial: 'initial condition' };

export function valueAt(root: unknown, path: FieldPath): unknown {
  return path.reduce((at, key) => (at as Record<string, unknown> | null | undefined)?.[key], root);
}

/** The object at `path`, as its owner would name it: `Analysis "run", excitation 2`, `Storey 3, law`. */
export function placeName(root: unknown, path: FieldPath): string {
  const names = path.flatMap((key, depth) => {
    if (typeof key === 'string') return typeof path[depth + 1] === 'number' ? [] : [key];
    const list = String(path[depth - 1]);
    const id = valueAt(root, [...path.slice(0, depth + 1), 'id']);
    return [`${IRREGULAR_ITEMS[list] ?? list.replace(/s$/, '')} ${typeof id === 'string' ? `"${id}"` : key + 1}`];
  });
  const name = names.filter((part, depth) => part !== 'model' || depth === names.length - 1).join(', ') || 'project';
  return name[0].toUpperCase() + name.slice(1);
}

/** The field at `path` and the object that holds it: `Model: row 2, column 3 of "mass"`. */
export function fieldName(root: unknown, path: FieldPath): string {
  const depth = path.findLastIndex((key) => typeof key === 'string');
  if (depth < 0) return 'The request';
  const [first, second] = path.slice(depth + 1).map((index) => Number(index) + 1);
  const part = second ? `row ${first}, column ${second} of ` : first ? `item ${first} of ` : '';
  return `${placeName(root, path.slice(0, depth))}: ${part}"${path[depth]}"`;
}
