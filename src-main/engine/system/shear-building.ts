import { initialStiffness, linearConstant } from '@shared/project/laws';
import type { ShearBuilding } from '@shared/project/model';
import type { ElementProbe } from '@shared/project/outputs';
import { MatrixBuilder } from '../linalg/builder';
import { SymmetricMatrix } from '../linalg/sparse';
import { sparseScaled, type SparseVector } from '../linalg/vectors';
import { numberedStructure } from './numbered';
import { unitVector } from './rows';
import { addSprings, excessOf } from './springs';
import type { ResponseRow, Spring, Structure } from './structure';

function drift(storey: number): SparseVector {
  return storey === 0 ? unitVector(0) : { indices: [storey - 1, storey], values: [-1, 1] };
}

function chain(constants: number[]): SymmetricMatrix {
  const builder = new MatrixBuilder(constants.length);
  constants.forEach((constant, storey) => constant !== 0 && builder.addOuterProduct(constant, drift(storey)));
  return builder.build();
}

/** `axialForces` are those of the storeys, tension positive, for P-Δ. */
export function compileShearBuilding(model: ShearBuilding, axialForces?: number[]): Structure {
  const { storeys } = model;
  const springs: Spring[] = [];
  const indices = storeys.map((parts, storey) =>
    addSprings(springs, model, { element: String(storey + 1) }, drift(storey), parts),
  );
  const elastic = storeys.map(({ law }) => initialStiffness(law));
  const lateral = storeys.map(({ height }, storey) => elastic[storey] + (axialForces?.[storey] ?? 0) / height);
  const constants = storeys.map(({ damper }) => linearConstant(damper));
  const forceRow = (storey: number, stiffness: number[]): ResponseRow => ({
    displacement: sparseScaled(drift(storey), stiffness[storey]),
    excess: excessOf(indices[storey].law),
  });

  function elementRow({ element, quantity }: ElementProbe): ResponseRow {
    const storey = Number(element) - 1;
    if (quantity === 'force') return forceRow(storey, elastic);
    if (quantity === 'deformation') return { displacement: drift(storey) };
    return { velocity: sparseScaled(drift(storey), constants[storey]), excess: excessOf(indices[storey].damper) };
  }

  const mass = SymmetricMatrix.diagonal(Float64Array.from(storeys, (storey) => storey.mass));
  const structure = numberedStructure({
    noun: 'floor',
    mass,
    stiffness: chain(lateral),
    damping: constants.some(Boolean) ? chain(constants) : undefined,
    rayleighPart: axialForces && { mass, stiffness: chain(elastic) },
    springs,
    influence: new Float64Array(storeys.length).fill(1),
    elementRow,
  });

  let elevation = 0;
  structure.storeys = storeys.map(({ height }, storey) => {
    const node = String(storey + 1);
    return {
      height,
      elevation: (elevation += height),
      displacement: structure.row({ node, dof: 'x', quantity: 'displacement' }),
      absoluteAcceleration: structure.row({ node, dof: 'x', quantity: 'absolute-acceleration' }),
      drift: { displacement: drift(storey) },
      shear: forceRow(storey, lateral),
    };
  });
  return structure;
}
