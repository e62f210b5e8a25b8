import { inputsOf } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import type { Parameter } from '@shared/project/studies';

type Path = Parameter['path'];

/** Of a longer list, only the items that have a law, a damper or a mass of their own are offered one by one. */
const MOST_ITEMS = 60;
const SPECIAL = ['law', 'damper', 'hinges', 'mass'];
/** Data and bookkeeping, which nobody sweeps. */
const SKIPPED = ['version', 'values', 'regions', 'levels', 'shape', 'outputs', 'channel'];
const SHARED_LISTS = ['storeys', 'elements'];

function pathsIn(value: unknown, key?: Path[0]): Path[] {
  if (typeof value === 'number') return [[]];
  if (typeof value !== 'object' || value === null) return [];
  const below = (step: Path[0], child: unknown): Path[] => pathsIn(child, step).map((rest) => [step, ...rest]);
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([field, child]) => (SKIPPED.includes(field) ? [] : below(field, child)));
  const offered = [...value.entries()]
    .filter(([, item]) => value.length <= MOST_ITEMS || SPECIAL.some((field) => item?.[field]))
    .slice(0, 2 * MOST_ITEMS);
  const single = offered.flatMap(([index, item]) => below(item?.id ?? index, item));
  const every =
    SHARED_LISTS.includes(String(key)) && value.length > 1
      ? [...single, ...below('*', value[0])].map(([, ...rest]): Path => ['*', ...rest])
      : [];
  return [...new Map(every.map((path) => [String(path), path])).values(), ...single];
}

/** The numbers that an analysis depends on, for a sweep to choose from. A project file can name any other. */
export function variableNumbers(project: Project, analysisId: string): Path[] {
  const analysis = project.analyses?.find(({ id }) => id === analysisId);
  return pathsIn(analysis ? inputsOf(project, analysis) : { model: project.model });
}
