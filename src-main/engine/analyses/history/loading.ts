import type { Series } from '@shared/motions';
import type { Excitation } from '@shared/project/analyses';
import type { Load } from '../../integrators/stepper';
import { loadPattern, type LoadPattern } from '../../system/load-patterns';
import type { Structure } from '../../system/structure';
import type { RunContext } from '../context';

export interface DrivenPattern extends LoadPattern {
  excitation: Excitation;
  signal: Series;
}

export function drivenPatterns(
  structure: Structure,
  excitations: Excitation[],
  { project, signals }: RunContext,
): DrivenPattern[] {
  return excitations.map((excitation) => ({
    ...loadPattern(structure, project, excitation),
    excitation,
    signal: signals.get(excitation.signal)!,
  }));
}

/** The relative error that multiplying and dividing steps can leave in a time. */
export const TIME_ROUNDING = 1e-12;

export function lengthOf({ dt, values }: Series): number {
  return (values.length - 1) * dt;
}

function valueAt({ dt, values }: Series, time: number): number {
  const position = time / dt;
  const last = values.length - 1;
  if (position >= last) return position <= last * (1 + TIME_ROUNDING) ? values[last] : 0;
  const before = Math.floor(position);
  return values[before] + (position - before) * (values[before + 1] - values[before]);
}

/** Overwrites `load` with the load at `time`. */
export function evaluateLoad({ factors, force }: Load, patterns: DrivenPattern[], time: number): void {
  for (let k = 0; k < patterns.length; k++) {
    const shape = patterns[k].force;
    const factor = (factors[k] = valueAt(patterns[k].signal, time));
    if (k === 0) for (let i = 0; i < force.length; i++) force[i] = factor * shape[i];
    else for (let i = 0; i < force.length; i++) force[i] += factor * shape[i];
  }
}
