import { formatNumber } from '@shared/format';
import type { Damping } from '@shared/project/damping';
import type { Project } from '@shared/project/project';
import type { RayleighCoefficients } from '@shared/results';
import { MatrixBuilder } from '../linalg/builder';
import { combine, type Term } from '../linalg/combine';
import { multiply, symmetricProducts, transpose, type Dense } from '../linalg/dense';
import { SymmetricMatrix } from '../linalg/sparse';
import { ModeFinder, type Mode } from '../modes/mode-finder';
import { ModalDashpots } from './modal-dashpots';
import { compileProject } from './p-delta';
import { rayleighCoefficients } from './rayleigh';
import type { Structure } from './structure';
import { System, type SystemDamping } from './system';

const NO_RAYLEIGH: RayleighCoefficients = { mass: 0, stiffness: 0 };

/** Modal damping is a dense matrix up to this many modes. Beyond, it is dashpots on the first few. */
const DENSE_DAMPING_UP_TO = 700;
const DAMPED_MODES = 50;

/** How many modes get exactly their ratio when the whole system is solved with modal damping. */
export function modesDampedExactly(dofs: number, modes: number, ratios: number): number {
  return isDampedDensely(dofs, modes) ? modes : Math.min(modes, Math.max(DAMPED_MODES, ratios));
}

function isDampedDensely(dofs: number, modes: number): boolean {
  return modes <= DENSE_DAMPING_UP_TO && dofs <= 2 * DENSE_DAMPING_UP_TO;
}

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

  constructor(project: Project) {
    this.structure = compileProject(project);
    this.modes = new ModeFinder(this.structure);
    this.damping = project.damping;
  }

  rayleigh(): RayleighCoefficients | undefined {
    return this.damping?.type === 'rayleigh' ? rayleighCoefficients(this.damping, this.modes) : undefined;
  }

  /** The damping apart from modal damping, with as much of it as may be left as Rayleigh coefficients. */
  viscous(): SystemDamping {
    const { damping: own, rayleighPart } = this.structure;
    const rayleigh = this.rayleigh();
    if (!rayleigh || !rayleighPart) return { ...(rayleigh ?? NO_RAYLEIGH), matrix: own };
    const terms: Term[] = [
      [rayleigh.mass, rayleighPart.mass],
      [rayleigh.stiffness, rayleighPart.stiffness],
    ];
    return { ...NO_RAYLEIGH, matrix: own ? combine(...terms, [1, own]) : combine(...terms) };
  }

  wholeSystem(warnings: string[]): System {
    const { mass, stiffness, describe, size } = this.structure;
    const damping = this.viscous();
    const ratios = this.modalRatios();
    if (ratios.some((ratio) => ratio !== 0)) {
      if (isDampedDensely(size, this.modes.available)) {
        const modal = this.modalDampingMatrix();
        damping.matrix = damping.matrix ? combine([1, modal], [1, damping.matrix]) : modal;
      } else Object.assign(damping, this.modalDashpots(Math.max(DAMPED_MODES, ratios.length), warnings));
    }
    return new System(mass, stiffness, damping, describe);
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
    const { matrix: own, ...rayleigh } = this.viscous();
    const classical = Float64Array.from(
      modes,
      ({ omega }, mode) => rayleigh.mass + rayleigh.stiffness * omega ** 2 + 2 * this.modalRatio(mode) * omega,
    );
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

  /** The ratio that the project's damping gives a mode of this frequency, at the least. */
  leastRatioAt(omega: number): number {
    const { mass, stiffness } = this.rayleigh() ?? NO_RAYLEIGH;
    return mass / (2 * omega) + (stiffness * omega) / 2 + Math.min(...this.modalRatios());
  }

  private modalRatios(): number[] {
    return this.damping?.type === 'modal' ? (this.damping.ratios ?? [this.damping.ratio ?? 0]) : [0];
  }

  private modalRatio(mode: number): number {
    const ratios = this.modalRatios();
    return ratios[Math.min(mode, ratios.length - 1)];
  }

  /** Wilson and Penzien (1972): the asked ratios in the first modes, and damping proportional to K above them. */
  private modalDashpots(count: number, warnings: string[]): Pick<SystemDamping, 'stiffness' | 'modal'> {
    const modes = this.modes.lowest(count);
    const { omega: highest } = modes[modes.length - 1];
    const stiffness = highest > 0 ? (2 * this.modalRatio(count)) / highest : 0;
    if (modes.length < this.modes.available) {
      warnings.push(
        `In a model this large, modal damping is exact in the first ${modes.length} modes, up to ` +
          `${formatNumber(highest / (2 * Math.PI), 3)} Hz. Above that the ratio grows in proportion to frequency. ` +
          'Modal superposition or Rayleigh damping needs no such approximation, and is quicker.',
      );
    }
    const modal = new ModalDashpots(
      modes.map(({ shape }) => this.structure.mass.times(shape)),
      modes.map(({ omega }, mode) => 2 * this.modalRatio(mode) * omega - stiffness * omega ** 2),
    );
    return { stiffness, modal };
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
