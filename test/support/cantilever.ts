/** A massless column with a mass on top: an oscillator of stiffness 3EI/L³ across it and EA/L along it. */
export const [LENGTH, EI, EA, MASS, RATIO] = [4, 2e4, 2e6, 10, 0.05];
export const STIFFNESS = (3 * EI) / LENGTH ** 3;
export const OMEGA = Math.sqrt(STIFFNESS / MASS);
export const WIND = 3;

export const cantilever = (extra = {}) => ({
  format: 'duhamel',
  version: 1,
  units: { force: 'kN', length: 'm' },
  model: {
    kind: 'plane',
    materials: [{ id: 'steel', E: 2e8 }],
    sections: [{ id: 'tube', A: EA / 2e8, I: EI / 2e8 }],
    nodes: [
      { id: 'foot', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'top', x: 0, y: LENGTH, mass: { x: MASS, y: MASS } },
    ],
    elements: [{ id: 'column', type: 'beam', nodes: ['foot', 'top'], material: 'steel', section: 'tube' }],
  },
  damping: { type: 'modal', ratio: RATIO },
  loadCases: [{ id: 'wind', loads: [{ type: 'distributed', element: 'column', direction: 'x', value: WIND }] }],
  outputs: [{ id: 'sway', node: 'top', dof: 'x', quantity: 'displacement' }],
  ...extra,
});

/** The largest steady response of an oscillator, and its first peak under a sudden load, over the static one. */
export const RESONANCE = 1 / (2 * RATIO * Math.sqrt(1 - RATIO ** 2));
export const OVERSHOOT = 1 + Math.exp((-Math.PI * RATIO) / Math.sqrt(1 - RATIO ** 2));
