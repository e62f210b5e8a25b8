// Short ways to write the parts of a project.

export const project = (title, fields) => ({
  format: 'duhamel',
  version: 1,
  title,
  units: { force: 'kN', length: 'm' },
  ...fields,
});

export const storey = (mass, k, more) => ({ mass, height: 3, law: { type: 'elastic', k }, ...more });
export const building = (...storeys) => ({ kind: 'shear-building', storeys });

export const samples = (id, dt, duration, valueAt) => ({
  id,
  type: 'samples',
  dt,
  values: Array.from({ length: Math.round(duration / dt) + 1 }, (_, i) => valueAt(i * dt)),
});

export const ground = (signal) => ({ type: 'ground', signal, direction: 'x' });
export const history = (id, name, dt, more) => ({ id, type: 'time-history', method: { name }, dt, ...more });

export const motion = (node, quantity = 'displacement', dof = 'x') => ({
  id: `${quantity} ${dof} at ${node}`,
  node,
  dof,
  quantity,
});
export const quantities = (element, ...names) =>
  names.map((quantity) => ({ id: `${quantity} of ${element}`, element, quantity }));
