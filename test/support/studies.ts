/**
 * An undamped elastic–perfectly plastic oscillator (m = 1, k = 400, 1 m high) and three steps of ground acceleration. At
 * fy = 4 it yields at a drift of 1%.
 */
export const studied = (study?, fy = 4): any => ({
  format: 'duhamel',
  version: 1,
  units: { force: 'kN', length: 'm' },
  model: { kind: 'shear-building', storeys: [{ mass: 1, height: 1, law: { type: 'bilinear', k: 400, fy } }] },
  signals: [1, 2, 4].map((size) => ({
    id: `step ${size}`,
    type: 'samples',
    dt: 2,
    values: [size, size],
    unit: 'm/s2',
  })),
  suites: [{ id: 'suite', signals: ['step 1', 'step 2', 'step 4'] }],
  outputs: [{ id: 'u', node: '1', dof: 'x', quantity: 'displacement' }],
  analyses: [
    {
      id: 'base',
      type: 'time-history',
      method: { name: 'average-acceleration' },
      dt: 0.001,
      excitations: [{ type: 'ground', signal: 'step 1', direction: 'x' }],
    },
    ...(study ? [study] : []),
  ],
});
