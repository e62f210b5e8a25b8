import type { Damper, Law } from '@shared/project/laws';
import type { StaticLoad } from '@shared/project/loads';
import type { Probe } from '@shared/project/outputs';
import type { NodeDof } from '@shared/project/references';
import type { SpringPlace } from '@shared/project/springs';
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
  /** On what each of the structure's springs carries beyond its part in the matrices. */
  excess?: SparseVector;
  /** On the parts of an applied load, as for a fixed-end moment. */
  applied?: SparseVector;
  /** In place of all the above, for a quantity that is not linear, such as a principal stress. */
  derived?: { parts: ResponseRow[]; combine(values: Float64Array): number };
}

export interface AppliedLoad {
  force: Float64Array;
  /** The same load by where it acts, on supports too. Only the structure's own rows know the layout. */
  parts: Float64Array;
}

/** A law that is not linear, or a damper, between dofs. The matrices hold its initial stiffness, or its linear constant. */
export interface Spring {
  place: SpringPlace;
  name: string;
  deformation: SparseVector;
  law?: Law;
  damper?: Damper;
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
  /** The mass and stiffness that the project's Rayleigh damping acts on, where that is not all of them. */
  rayleighPart?: { mass: SymmetricMatrix; stiffness: SymmetricMatrix };
  ground: ByDirection<GroundCoupling>;
  springs: Spring[];
  storeys?: StoreyRows[];
  equationOf(place: NodeDof): number;
  /** Such as `floor 3`, for messages. */
  describe(equation: number): string;
  row(probe: Probe): ResponseRow;
  /** `gravity` is g in the project's units. */
  apply(loads: StaticLoad[], gravity: number): AppliedLoad;
  nodalField(vector: Float64Array): NodalField;
}
