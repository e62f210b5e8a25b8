import { MatrixBuilder } from '@main/engine/linalg/builder';
import { SymmetricMatrix } from '@main/engine/linalg/sparse';
import { noise } from '@main/engine/linalg/vectors';

/** A positive definite matrix with the pattern of a mesh of quads with `dofs` dofs a node, and random values. */
export function randomMesh(columns, rows, dofs, seed = 1) {
  const size = columns * rows * dofs;
  const builder = new MatrixBuilder(size);
  for (let j = 0; j + 1 < rows; j++) {
    for (let i = 0; i + 1 < columns; i++) {
      const corner = j * columns + i;
      const nodes = [corner, corner + 1, corner + columns, corner + columns + 1];
      const indices = nodes.flatMap((node) => Array.from({ length: dofs }, (_, dof) => node * dofs + dof));
      builder.addOuterProduct(1, { indices, values: [...noise(indices.length, seed + corner)] });
    }
  }
  for (let i = 0; i < size; i++) builder.add(i, i, 0.01);
  const node = (equation) => Math.floor(equation / dofs);
  const along = (valueOf) => Float64Array.from({ length: size }, (_, equation) => valueOf(node(equation)));
  return builder.build([along((n) => n % columns), along((n) => Math.floor(n / columns))]);
}

/** `copies` square nets of unit springs and masses, each with `side` nodes a side, free or held all round. */
export function nets(side, copies, isHeld) {
  const size = copies * side * side;
  const builder = new MatrixBuilder(size);
  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  for (let node = 0; node < size; node++) {
    [x[node], y[node]] = [node % side, Math.floor(node / side)];
    for (const [place, step] of [
      [x[node], 1],
      [y[node] % side, side],
    ]) {
      if (place > 0) builder.addOuterProduct(1, { indices: [node - step, node], values: [-1, 1] });
      if (isHeld && (place === 0 || place === side - 1)) builder.add(node, node, 1);
    }
  }
  const line = Array.from(
    { length: side },
    (_, k) => 4 * Math.sin((Math.PI * (k + Number(isHeld))) / (2 * (side + Number(isHeld)))) ** 2,
  );
  const eigenvalues = line.flatMap((a) => line.flatMap((b) => Array(copies).fill(a + b))).sort((a, b) => a - b);
  return {
    size,
    stiffness: builder.build([x, y]),
    mass: SymmetricMatrix.diagonal(new Float64Array(size).fill(1)),
    eigenvalues,
  };
}
