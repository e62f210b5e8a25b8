import type { Damping } from '@shared/project/damping';
import type { Project } from '@shared/project/project';
import type { RayleighCoefficients } from '@shared/results';
import { MatrixBuilder } from '../linalg/builder';
import { combine } from '../linalg/combine';
import { multiply, symmetricProducts, transpose, type Dense } from '../linalg/dense';
import { SymmetricMatrix } from '../linalg/sparse';
import { ModeFinder, type Mode } from '../modes/mode-finder';
import { compileModel } from './compile';
import { rayleighCoefficients } from './rayleigh';
import type { Structure } from './structure';
import { System, type SystemDamping } from './system';

const NO_RAYLEIGH: RayleighCoefficients = { mass: 0, stiffness: 0 };

/** Off-diagonal terms of ΦᵀCΦ this small beside their diagonal ones are the rounding error of the shapes. */
const UNCOUPLED = 1e-9;

function isDiagonal(matrix: Dense): boolean {
  const floor = Number.EPSILON * Math.max(...matrix.map((row, i) => Math.abs(row[i])));
  return matrix.every((row, i) =>
    row.every(
      (value, j) => i === j || Math.abs(value) <= UNCOUPLED * Math.sqrt(Math.abs(row[i] * matrix[j][j])) + floor,
    ),
  );
}

/** A structure with the project's damping and its modes: what every dynamic analysis starts from. */
export class DampedStructure {
  readonly structure: Structure;
  readonly modes: ModeFinder;
  private readonly damping?: Damping;

  constructor({ model, damping }: Project) {
    this.structure = compileModel(model);
    this.modes = new ModeFinder(this.structure);
    this.damping = damping;
  }

  rayleigh(): RayleighCoefficients | undefined {
    return this.damping?.type === 'rayleigh' ? rayleighCoefficients(this.damping, this.modes) : undefined;
  }

  wholeSystem(): System {
    const { mass, stiffness, damping, describe } = this.structure;
    const all: SystemDamping = { ...(this.rayleigh() ?? NO_RAYLEIGH), matrix: damping };
    if (this.damping?.type === 'modal') {
      const modal = this.modalDampingMatrix();
      all.matrix = damping ? combine([1, modal], [1, damping]) : modal;
    }
    return new System(mass, stiffness, all, describe);
  }

  /** The equations of the first modes, whose mass matrix is the identity. */
  reducedSystem(modes: Mode[]): System {
    return new System(
      SymmetricMatrix.diagonal(new Float64Array(modes.length).fill(1)),
      SymmetricMatrix.diagonal(Float64Array.from(modes, ({ omega }) => omega ** 2)),
      { ...NO_RAYLEIGH, matrix: this.dampingOfModes(modes) },
      (mode) => `mode ${mode + 1}`,
    );
  }

  /** ΦᵀCΦ for the first modes. It is stored as a diagonal matrix exactly when damping does not couple them. */
  dampingOfModes(modes: Mode[]): SymmetricMatrix {
    const rayleigh = this.rayleigh() ?? NO_RAYLEIGH;
    const classical = Float64Array.from(
      modes,
      ({ omega }, mode) => rayleigh.mass + rayleigh.stiffness * omega ** 2 + 2 * this.modalRatio(mode) * omega,
    );
    const own = this.structure.damping;
    if (!own) return SymmetricMatrix.diagonal(classical);

    const shapes = modes.map(({ shape }) => shape);
    const projected = symmetricProducts(
      shapes,
      shapes.map((shape) => own.times(shape)),
    );
    projected.forEach((row, mode) => (row[mode] += classical[mode]));
    if (!isDiagonal(projected)) return MatrixBuilder.fromRows(projected);
    return SymmetricMatrix.diagonal(Float64Array.from(projected, (row, mode) => row[mode]));
  }

  private modalRatio(mode: number): number {
    if (this.damping?.type !== 'modal') return 0;
    const { ratio = 0, ratios = [ratio] } = this.damping;
    return ratios[Math.min(mode, ratios.length - 1)];
  }

  /** Σ 2ζω·(Mφ)(Mφ)ᵀ over all modes. */
  private modalDampingMatrix(): SymmetricMatrix {
    const modes = this.modes.lowest(Infinity);
    const momenta = modes.map(({ shape }) => this.structure.mass.times(shape));
    const forces = momenta.map((momentum, mode) =>
      momentum.map((value) => 2 * this.modalRatio(mode) * modes[mode].omega * value),
    );
    return MatrixBuilder.fromRows(multiply(transpose(momenta), forces));
  }
}
