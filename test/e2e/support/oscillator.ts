export const MASS = 2;
const STIFFNESS = 200;
export const OMEGA = Math.sqrt(STIFFNESS / MASS);
export const RELEASED_FROM = 0.1;

export const FREE_VIBRATION = {
  id: 'free',
  type: 'time-history',
  method: { name: 'piecewise-exact' },
  dt: 0.01,
  duration: 1,
  initial: [{ node: '1', dof: 'x', displacement: RELEASED_FROM }],
};

/** An undamped oscillator that is let go from rest, so that u = u₀·cos ωt. */
export function oscillator(changes: object = {}): any {
  return {
    format: 'duhamel',
    version: 1,
    title: 'Oscillator',
    units: { force: 'kN', length: 'm' },
    model: { kind: 'shear-building', storeys: [{ mass: MASS, height: 3, law: { type: 'elastic', k: STIFFNESS } }] },
    outputs: [{ id: 'u', node: '1', dof: 'x', quantity: 'displacement' }],
    analyses: [{ id: 'modes', type: 'modal', modes: 1 }, structuredClone(FREE_VIBRATION)],
    ...changes,
  };
}

/** A record of 0, 1, 0 m/s², and a project that is shaken by it from `path`. */
export const PULSE_RECORD = '0 0\n0.01 1\n0.02 0\n';

export function shakenOscillator(path: string): any {
  const excitations = [{ type: 'ground', signal: 'pulse', direction: 'x' }];
  return oscillator({
    signals: [{ id: 'pulse', type: 'file', path, unit: 'm/s2' }],
    analyses: [{ ...FREE_VIBRATION, id: 'shaken', initial: [], excitations }],
  });
}
