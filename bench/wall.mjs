import { writeProject } from './projects.mjs';

/** A concrete wall in kN and m, fixed along its base, with about 5% damping in its first and third modes. */
export const WALL = { width: 10, height: 20, thickness: 0.3, E: 3e7, nu: 0.2, density: 2.4, columns: 100, rows: 200 };
export const RAYLEIGH = { mass: 3.6, stiffness: 0.00035 };

/** Writes the wall with one analysis and, if given, its ground motion. Returns the file. */
export function writeWall(folder, name, { width, height, thickness, columns, rows, ...material }, analysis, motion) {
  const id = (i, j) => String(j * (columns + 1) + i + 1);
  const [nodes, elements] = [[], []];
  for (let j = 0; j <= rows; j++) {
    for (let i = 0; i <= columns; i++) {
      nodes.push({
        id: id(i, j),
        x: (width * i) / columns,
        y: (height * j) / rows,
        fix: j === 0 ? ['x', 'y'] : undefined,
      });
      if (i === 0 || j === 0) continue;
      const corners = [id(i - 1, j - 1), id(i, j - 1), id(i, j), id(i - 1, j)];
      elements.push({ id: String(elements.length + 1), type: 'quad', nodes: corners, material: 'concrete', thickness });
    }
  }
  return writeProject(folder, name, {
    model: { kind: 'plane', massMatrix: 'lumped', materials: [{ id: 'concrete', ...material }], nodes, elements },
    damping: { type: 'rayleigh', ...RAYLEIGH },
    signals: motion && [{ id: 'quake', type: 'samples', dt: motion.dt, values: motion.values }],
    outputs: [{ id: 'top', node: id(0, rows), dof: 'x', quantity: 'displacement' }],
    analyses: [{ id: 'run', ...analysis }],
  });
}
