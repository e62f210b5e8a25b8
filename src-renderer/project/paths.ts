import type { FieldPath } from '@shared/problems';

export function pathKey(path: FieldPath): string {
  return path.join('/');
}

export function startsWith(path: FieldPath, prefix: FieldPath): boolean {
  return prefix.every((key, depth) => path[depth] === key);
}

/** Follows `path` as far as it exists. */
export function follow(root: unknown, path: FieldPath): { depth: number; value: unknown } {
  let value = root;
  for (const [depth, key] of path.entries()) {
    value = (value as Record<string | number, unknown> | undefined)?.[key];
    if (value === undefined) return { depth, value };
  }
  return { depth: path.length, value };
}

/** Sets a field, or removes it for undefined, so that a saved project holds no key without a value. */
export function setOptional<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
  if (value === undefined) delete target[key];
  else target[key] = value;
}
