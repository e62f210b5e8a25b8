import { expect } from 'vitest';
import { runAnalysis } from '@main/engine/analyses/run';
import { checkProject } from '@main/engine/checks/project';
import { projectSchema } from '@shared/project/project';

export const projectOf = (fields): any =>
  projectSchema.parse({ format: 'duhamel', version: 1, units: { force: 'kN', length: 'm' }, ...fields });

export const storey = (mass, k, more = {}) => ({ mass, height: 3, law: { type: 'elastic', k }, ...more });
export const building = (...storeys) => ({ kind: 'shear-building', storeys });
export const oscillator = (period, more = {}) => building(storey(1, ((2 * Math.PI) / period) ** 2, more));

export const sampled = (id, dt, duration, valueAt) => ({
  id,
  type: 'samples',
  dt,
  values: Array.from({ length: Math.round(duration / dt) + 1 }, (_, i) => valueAt(i * dt)),
});

/** A broad-band burst that starts and ends at rest. */
export const shaking = (id = 'quake', dt = 0.02, duration = 6) =>
  sampled(
    id,
    dt,
    duration,
    (t) =>
      Math.sin((Math.PI * t) / duration) ** 2 * (2 * Math.sin(5.3 * t) + Math.sin(13.1 * t + 1) + Math.sin(31 * t)),
  );

export const ground = (signal = 'quake', more = {}) => ({ type: 'ground', signal, direction: 'x', ...more });
export const motionOf = (id, node, quantity = 'displacement', dof = 'x') => ({ id, node: String(node), dof, quantity });
export const history = (method, dt, more = {}) => ({
  type: 'time-history',
  method: typeof method === 'string' ? { name: method } : method,
  dt,
  ...more,
});

export const signalsOf = (project): any =>
  new Map(
    (project.signals ?? []).map(({ id, dt, values }) => [
      id,
      { dt, values: Float64Array.from(values), isAcceleration: false, warnings: [] },
    ]),
  );

/** Runs one analysis of a sound project whose signals are samples. The result carries its data. */
export function attempt(fields, analysis): any {
  const project = projectOf({ ...fields, analyses: [{ id: 'run', ...analysis }] });
  expect(checkProject(project)).toEqual([]);
  const { result, data } = runAnalysis(project, project.analyses[0], signalsOf(project));
  return { ...result, data, values: (id) => Array.from(data.histories!.get(id)!) };
}

export function run(fields, analysis) {
  const result = attempt(fields, analysis);
  expect(result.error).toBeUndefined();
  return result;
}

/** The largest difference, as a fraction of the largest expected magnitude. */
export function gap(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  expect(actual.length).toBe(expected.length);
  let [difference, size] = [0, 0];
  for (let i = 0; i < expected.length; i++) {
    difference = Math.max(difference, Math.abs(actual[i] - expected[i]));
    size = Math.max(size, Math.abs(expected[i]));
  }
  return difference / size;
}

export const METHODS = [
  { name: 'piecewise-exact' },
  { name: 'central-difference' },
  { name: 'average-acceleration' },
  { name: 'linear-acceleration' },
  { name: 'newmark', beta: 0.3025, gamma: 0.6 },
  { name: 'wilson' },
  { name: 'hht', alpha: -0.1 },
  { name: 'generalised-alpha', rhoInfinity: 0.6 },
];
