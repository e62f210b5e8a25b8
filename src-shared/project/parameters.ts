import { unitLabel, type Dimension } from '../units';
import type { Project } from './project';
import type { Parameter } from './studies';

// A parameter's path leads to numbers of a project, through the items of lists by their id, their place or "*".

type Path = Parameter['path'];
type Holder = Record<string | number, unknown>;

const isHolder = (value: unknown): value is Holder => typeof value === 'object' && value !== null;

function keysAt(holder: unknown, step: Path[0]): Path {
  if (!isHolder(holder)) return [];
  if (!Array.isArray(holder)) return Object.hasOwn(holder, step) ? [step] : [];
  return [...holder.keys()].filter(
    (k) => step === '*' || step === k || (typeof step === 'string' && holder[k]?.id === step),
  );
}

function entryAt(holder: unknown, [step, ...rest]: Path): unknown[] {
  return step === undefined ? [holder] : keysAt(holder, step).flatMap((key) => entryAt((holder as Holder)[key], rest));
}

/** None where the path leads nowhere. */
export function numbersAt(project: Project, path: Path): number[] {
  return entryAt(project, path).filter((entry) => typeof entry === 'number');
}

function replaced(holder: unknown, [step, ...rest]: Path, value: number): unknown {
  if (step === undefined) return typeof holder === 'number' ? value : holder;
  const keys = keysAt(holder, step);
  if (keys.length === 0) return holder;
  const copy = (Array.isArray(holder) ? [...holder] : { ...(holder as Holder) }) as Holder;
  for (const key of keys) copy[key] = replaced(copy[key], rest, value);
  return copy;
}

/** A copy that shares all that is unchanged. A term of a matrix changes with its mirror image. */
export function withNumber(project: Project, path: Path, value: number): Project {
  const changed = replaced(project, path, value);
  const isTerm = project.model.kind === 'matrices' && path[0] === 'model' && path.length === 4;
  return (isTerm ? replaced(changed, [path[0], path[1], path[3], path[2]], value) : changed) as Project;
}

const NOUNS: Record<string, string> = {
  storeys: 'storey',
  nodes: 'node',
  elements: 'element',
  materials: 'material',
  sections: 'section',
  signals: 'signal',
  spectra: 'spectrum',
  analyses: 'analysis',
  loadCases: 'load case',
  loads: 'load',
  excitations: 'excitation',
  processing: 'step',
};

/** Such as "storey 2 damper c". Places are counted from 1 here, as everywhere that people read them. */
export function parameterName(path: Path): string {
  const words = path.map((step, k) => {
    if (step === '*') return '';
    if (typeof step === 'number') return String(step + 1);
    const noun = Object.hasOwn(NOUNS, step) && !Object.hasOwn(NOUNS, path[k - 1] ?? '') ? NOUNS[step] : step;
    return path[k + 1] === '*' ? `every ${noun}` : k === 0 && step === 'model' ? '' : noun;
  });
  return words.filter(Boolean).join(' ');
}

/** By the last key: its dimension in something that moves, and in something that turns. */
const DIMENSIONS: Record<string, [Dimension, Dimension?]> = {
  mass: ['mass'],
  stiffness: ['stiffness'],
  damping: ['damping'],
  height: ['length'],
  weight: ['force'],
  thickness: ['length'],
  target: ['length'],
  k: ['stiffness', 'rotaryStiffness'],
  fy: ['force', 'moment'],
  gap: ['length', 'rotation'],
  c: ['damping', 'rotaryDamping'],
  x: ['length'],
  y: ['length'],
  E: ['stress'],
  density: ['density'],
  A: ['area'],
  shearArea: ['area'],
  I: ['secondMoment'],
  dt: ['time'],
  duration: ['time'],
  periods: ['time'],
  highPass: ['frequency'],
  lowPass: ['frequency'],
  groundFrequency: ['frequency'],
};

/** Empty for a pure number, and for one whose unit depends on more than its name. */
export function parameterUnit(project: Project, path: Path): string {
  const key = String(path.findLast((step) => typeof step === 'string' && step !== '*'));
  const [holder] = entryAt(project, path.slice(0, -1)) as (Holder | undefined)[];
  if (['pga', 'ag', 'SDS', 'SD1'].includes(key)) return 'g';
  if (path.at(-2) === 'mass' && typeof path.at(-1) === 'string')
    return unitLabel(key === 'rz' ? 'rotaryMass' : 'mass', project.units);
  if ((path[0] === 'damping' || path.includes('rayleigh')) && (key === 'mass' || key === 'stiffness'))
    return key === 'mass' ? '1/s' : 's';
  if (!Object.hasOwn(DIMENSIONS, key)) return '';
  const turns = path.includes('hinges') || entryAt(project, [...path.slice(0, 3), 'dof'])[0] === 'rz';
  const [moving, turning = moving] = DIMENSIONS[key];
  const exponent = key === 'c' ? (holder?.exponent ?? 1) : 1;
  if (exponent === 1) return unitLabel(turns ? turning : moving, project.units);
  return `${unitLabel(turns ? 'moment' : 'force', project.units)}/(${unitLabel(turns ? 'angularVelocity' : 'velocity', project.units)})^${exponent}`;
}
