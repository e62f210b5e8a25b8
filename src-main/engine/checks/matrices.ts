import { formatNumber, plural } from '@shared/format';
import type { MatricesModel } from '@shared/project/model';
import { MatrixBuilder } from '../linalg/builder';
import { combine } from '../linalg/combine';
import { isPositiveDefinite } from '../linalg/factorisation';
import { factorise } from '../linalg/factorise';
import { SymmetricMatrix } from '../linalg/sparse';
import type { ItemCheck } from './findings';
import { numberedPlaces, type Places } from './places';

/** Mirror entries may differ in the last digits that a spreadsheet prints. */
const ASYMMETRY = 1e-6;
/** Rounding may leave a singular matrix this far from positive semi-definite, beside its diagonal. */
const INDEFINITE = 1e-12;

function isSquare(check: ItemCheck, rows: number[][], size: number): boolean {
  const short = rows.findIndex((row) => row.length !== size);
  if (rows.length !== size) {
    check.refuse(`it has ${plural(rows.length, 'row')}, but the mass matrix has ${size}. Give them one size.`);
  } else if (short >= 0) {
    check.refuse(
      `row ${short + 1} has ${plural(rows[short].length, 'entry', 'entries')}, but a square matrix needs ${size}.`,
      short,
    );
  }
  return rows.length === size && short < 0;
}

function isSymmetric(check: ItemCheck, rows: number[][]): boolean {
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < i; j++) {
      const [lower, upper] = [rows[i][j], rows[j][i]];
      const allowed = ASYMMETRY * Math.abs(lower) + INDEFINITE * Math.sqrt(Math.abs(rows[i][i] * rows[j][j]));
      if (Math.abs(lower - upper) <= allowed) continue;
      check.refuse(
        `it is not symmetric: row ${i + 1}, column ${j + 1} is ${formatNumber(lower, 8)}, but row ${j + 1}, ` +
          `column ${i + 1} is ${formatNumber(upper, 8)}. Make them equal.`,
        i,
        j,
      );
      return false;
    }
  }
  return true;
}

/** Rows of zeros are allowed. On the others the matrix must be positive definite, or at least semi-definite. */
function checkSigns(check: ItemCheck, rows: number[][], mayBeSingular: boolean): void {
  const bad = rows.findIndex((row, i) => row[i] < 0 || (row[i] === 0 && row.some((value) => value !== 0)));
  if (bad >= 0) {
    check.positive(`the diagonal entry of row ${bad + 1}`, rows[bad][bad], bad, bad);
    return;
  }
  const matrix = MatrixBuilder.fromRows(rows).restrictedTo((i) => rows[i][i] !== 0);
  const margin = mayBeSingular ? INDEFINITE : 0;
  if (isPositiveDefinite(factorise(combine([1, matrix], [margin, SymmetricMatrix.diagonal(matrix.diagonal())]))))
    return;
  check.refuse(
    (mayBeSingular
      ? 'it is not positive semi-definite, so the structure is unstable. '
      : 'it is not positive definite, so some motion would have no kinetic energy. ') +
      'Check the entries off the diagonal, and that none was rounded too far.',
  );
}

const MATRICES = [
  ['mass', 'Mass matrix'],
  ['stiffness', 'Stiffness matrix'],
  ['damping', 'Damping matrix'],
] as const;

export function checkMatrices(check: ItemCheck, model: MatricesModel): Places {
  const size = model.mass.length;
  const withMass = model.mass.filter((row, i) => row[i] !== 0).length;
  if (withMass === 0) check.refuse('it has no mass. Enter the mass matrix.', 'mass');
  for (const [field, name] of MATRICES) {
    const rows = model[field];
    const matrix = check.within([field], name);
    if (!rows || !isSquare(matrix, rows, size) || !isSymmetric(matrix, rows)) continue;
    // A damping matrix is often singular and typed to a few figures, so its sign is judged by the energy it takes.
    if (field !== 'damping') checkSigns(matrix, rows, field === 'stiffness');
    else rows.forEach((row, i) => matrix.notNegative(`the diagonal entry of row ${i + 1}`, row[i], i, i));
  }
  if (model.influence && model.influence.length !== size) {
    check.refuse(
      `the influence vector has ${plural(model.influence.length, 'entry', 'entries')}, but needs one for each of the ${size} rows.`,
      'influence',
    );
  }
  const places = numberedPlaces(size, 'rows', (output) => {
    output.refuse('a matrices model has no elements. Name a node, or use the base shear.', 'element');
  });
  return { ...places, mostModes: withMass };
}
