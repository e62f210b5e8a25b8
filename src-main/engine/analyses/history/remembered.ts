import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { nodeCount } from '@shared/project/items';
import type { Project } from '@shared/project/project';
import { DENSE_UP_TO } from '../../modes/mode-finder';
import { DampedStructure } from '../../system/damped-structure';

// A study runs one small model many times, and preparing it would take as long as the steps do.

/** Gives a function that computes a value only when its key is not the last one. */
export function lastValue<Value>(): (key: unknown, compute: () => Value) => Value {
  let last: { key: string; value: Value } | undefined;
  return (given, compute) => {
    const key = JSON.stringify(given);
    if (last?.key !== key) last = { key, value: compute() };
    return last.value;
  };
}

const lastStructure = lastValue<DampedStructure>();

/**
 * A result must not depend on what its thread ran before. So a structure is shared only if it is small enough to have
 * all its modes found at once, and only between analyses that ask the same of it.
 */
export function structureFor(project: Project, { method, modes, elastic }: TimeHistoryAnalysis): DampedStructure {
  if (nodeCount(project.model) > DENSE_UP_TO) return new DampedStructure(project);
  const parts = { ...project, analyses: undefined, signals: undefined };
  let isNew = false;
  const shared = lastStructure([parts, method, modes, elastic], () => {
    isNew = true;
    return new DampedStructure(structuredClone(parts));
  });
  return isNew || shared.modes.available <= DENSE_UP_TO ? shared : new DampedStructure(project);
}
