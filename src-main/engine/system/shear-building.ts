import type { ShearBuilding } from '@shared/project/model';
import type { ElementProbe } from '@shared/project/outputs';
import { MatrixBuilder } from '../linalg/builder';
import { SymmetricMatrix } from '../linalg/sparse';
import { sparseScaled, type SparseVector } from '../linalg/vectors';
import { numberedStructure } from './numbered';
import { unitVector } from './rows';
import type { ResponseRow, Structure } from './structure';

function drift(storey: number): SparseVector {
  return storey === 0 ? unitVector(0) : { indices: [storey - 1, storey], values: [-1, 1] };
}

export function compileShearBuilding({ storeys }: ShearBuilding): Structure {
  const stiffness = new MatrixBuilder(storeys.length);
  const damping = new MatrixBuilder(storeys.length);
  storeys.forEach(({ law, damper }, storey) => {
    stiffness.addOuterProduct(law.k, drift(storey));
    if (damper?.c) damping.addOuterProduct(damper.c, drift(storey));
  });

  function elementRow({ element, quantity }: ElementProbe): ResponseRow {
    const storey = Number(element) - 1;
    const { law, damper } = storeys[storey];
    if (quantity === 'damper-force') return { velocity: sparseScaled(drift(storey), damper?.c ?? 0) };
    return { displacement: sparseScaled(drift(storey), quantity === 'force' ? law.k : 1) };
  }

  const structure = numberedStructure({
    noun: 'floor',
    mass: SymmetricMatrix.diagonal(Float64Array.from(storeys, ({ mass }) => mass)),
    stiffness: stiffness.build(),
    damping: storeys.some(({ damper }) => damper?.c) ? damping.build() : undefined,
    influence: new Float64Array(storeys.length).fill(1),
    elementRow,
  });

  let elevation = 0;
  structure.storeys = storeys.map(({ height }, storey) => {
    const id = String(storey + 1);
    return {
      height,
      elevation: (elevation += height),
      displacement: structure.row({ node: id, dof: 'x', quantity: 'displacement' }),
      absoluteAcceleration: structure.row({ node: id, dof: 'x', quantity: 'absolute-acceleration' }),
      drift: structure.row({ element: id, quantity: 'deformation' }),
      shear: structure.row({ element: id, quantity: 'force' }),
    };
  });
  return structure;
}
