import type { Probe } from '@shared/project/outputs';
import type { NodeDof } from '@shared/project/references';
import type { ByDirection, NodalField } from '@shared/results';
import type { SymmetricMatrix } from '../linalg/sparse';
import type { SparseVector } from '../linalg/vectors';

/** A response quantity as a linear function of the motion. */
export interface ResponseRow {
  displacement?: SparseVector;
  velocity?: SparseVector;
  acceleration?: SparseVector;
  /** Per unit of ground acceleration. */
  ground?: ByDirection<number>;
}

export interface GroundCoupling {
  /** ι: how far each equation moves when the ground moves by one. */
  influence: Float64Array;
  /** M·ι from the whole mass matrix, so with the terms that couple free dofs to supports. */
  inertia: Float64Array;
  totalMass: number;
}

export interface StoreyRows {
  height: number;
  elevation: number;
  displacement: ResponseRow;
  absoluteAcceleration: ResponseRow;
  drift: ResponseRow;
  shear: ResponseRow;
}

/** Any kind of model, compiled to equations. Nothing that reads it knows what kind it was. */
export interface Structure {
  size: number;
  mass: SymmetricMatrix;
  stiffness: SymmetricMatrix;
  /** The model's own damping, to which the project's adds. */
  damping?: SymmetricMatrix;
  ground: ByDirection<GroundCoupling>;
  storeys?: StoreyRows[];
  equationOf(place: NodeDof): number;
  /** Such as `floor 3`, for messages. */
  describe(equation: number): string;
  row(probe: Probe): ResponseRow;
  nodalField(vector: Float64Array): NodalField;
}
