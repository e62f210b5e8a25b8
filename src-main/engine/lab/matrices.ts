import { plural } from '@shared/format';
import { badInput } from '@shared/problems';
import type { Project } from '@shared/project/project';
import type { Table } from '@shared/tables';
import { unitLabel } from '@shared/units';
import { identity, symmetricProducts, transpose, type Dense } from '../linalg/dense';
import { largestMagnitude } from '../linalg/vectors';
import { DampedStructure } from '../system/damped-structure';

const MOST_EQUATIONS = 60;
/** Beside the diagonal terms of its row and column, an entry this small is the rounding error of a zero. */
const ROUNDING = 1e-10;

function tidied(matrix: Dense): Dense {
  return matrix.map((row, i) =>
    row.map((value, j) => (Math.abs(value) < ROUNDING * Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j])) ? 0 : value)),
  );
}

function tableOf(label: string, matrix: Dense, rowNames: string[], columnNames = rowNames): Table {
  const columns = [{ title: '', align: 'left' as const }, ...columnNames.map((title) => ({ title }))];
  return { label, columns, rows: matrix.map((row, i) => [rowNames[i], ...row]) };
}

/** M, C and K of the free dofs as a time history uses them, the mode shapes, and the three in modal coordinates. */
export function matrixTables(project: Project): Table[] {
  const damped = new DampedStructure(project);
  const { size, describe } = damped.structure;
  if (size === 0 || size > MOST_EQUATIONS) {
    throw badInput(
      `The model has ${plural(size, 'free dof')}, and matrices are shown for 1 to ${MOST_EQUATIONS}. Try a simpler model.`,
    );
  }
  const system = damped.wholeSystem([]);
  const shapes = damped.modes.lowest(Infinity).map(({ shape }) => shape);
  const dofs = Array.from({ length: size }, (_, equation) => describe(equation));
  const modes = shapes.map((_, mode) => `mode ${mode + 1}`);
  const operators = [
    ['M', 'mass', '', (x: Float64Array) => system.mass.times(x)],
    ['C', 'damping', ' (1/s)', (x: Float64Array) => system.dampingForce(x)],
    ['K', 'stiffness', ' (1/s²)', (x: Float64Array) => system.stiffness.times(x)],
  ] as const;
  const clean = shapes.map((shape) =>
    shape.map((value) => (Math.abs(value) < ROUNDING * largestMagnitude(shape) ? 0 : value)),
  );
  return [
    ...operators.map(([symbol, name, , apply]) =>
      tableOf(`${symbol}, ${name} (${unitLabel(name, project.units)})`, tidied(identity(size).map(apply)), dofs),
    ),
    ...(shapes.length === 0
      ? []
      : [
          tableOf('Φ, mode shapes', transpose(clean), dofs, modes),
          ...operators.map(([symbol, name, unit, apply]) =>
            tableOf(`Φᵀ${symbol}Φ, modal ${name}${unit}`, tidied(symmetricProducts(shapes, shapes.map(apply))), modes),
          ),
        ]),
  ];
}
