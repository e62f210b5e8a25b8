import type { Direction } from '@shared/project/references';
import { isNonlinearLaw } from '@shared/project/springs';
import { DOFS_PER_NODE, DOF_OFFSETS } from '../../elements/element';
import { combine, type Term } from '../../linalg/combine';
import { zeros, type Dense } from '../../linalg/dense';
import { SymmetricMatrix } from '../../linalg/sparse';
import type { GroundCoupling, Structure } from '../structure';
import { ElementSums, type Share } from './element-sums';
import { DOF_NAMES, HELD, type MatrixKind, type Mesh } from './mesh';

type Matrices = Pick<Structure, 'mass' | 'stiffness' | 'damping' | 'rayleighPart' | 'ground'>;

interface Masses {
  matrix: SymmetricMatrix;
  /** On every nodal dof, supported or not: the masses at points, and M·ι of the consistent ones for x and for y. */
  points: Float64Array;
  spread?: Dense;
}

const WHOLE: Share = () => 1;

class Assembler {
  constructor(
    private readonly mesh: Mesh,
    private readonly sums: ElementSums,
  ) {}

  /** The stiffness keeps its zeros, so that its pattern covers the other matrices' and one ordering serves all. */
  matrix(kind: MatrixKind, share: Share): SymmetricMatrix {
    const write = (index: number, block: Float64Array): boolean => this.mesh.matrixOf(index, kind, block);
    const sum = kind === 'damping' ? this.sums.matrix(share, write) : this.sums.stiffness(share, write);
    return kind === 'stiffness' ? sum : sum.withoutZeros();
  }

  mass(share: Share, nodalShare: number): Masses {
    const { mesh } = this;
    const isLumped = mesh.model.massMatrix === 'lumped';
    const points = isLumped ? this.sums.lumpedMasses(share) : new Float64Array(mesh.equations.length);
    const { nodes } = mesh.model;
    for (let node = 0; node < nodes.length; node++) {
      const { mass } = nodes[node];
      if (mass)
        for (const dof of DOF_NAMES) points[DOFS_PER_NODE * node + DOF_OFFSETS[dof]] += nodalShare * (mass[dof] ?? 0);
    }
    const diagonal = SymmetricMatrix.diagonal(gathered(mesh, points));
    if (isLumped) return { matrix: diagonal, points };
    const spread = zeros(2, points.length);
    return { matrix: combine([1, this.consistentMass(share, spread)], [1, diagonal]), points, spread };
  }

  private consistentMass(share: Share, inertia: Float64Array[]): SymmetricMatrix {
    const write = (index: number, block: Float64Array): boolean => {
      const element = this.mesh.element(index);
      if (!element.material?.density) return false;
      element.consistentMass!(block);
      const [{ dofs }, factor] = [element, share(element, index)];
      for (let j = 0; j < dofs.length; j++) {
        const sums: Float64Array | undefined = inertia[dofs[j] % DOFS_PER_NODE];
        for (let i = 0; sums && i < dofs.length; i++) sums[dofs[i]] += factor * block[i * dofs.length + j];
      }
      return true;
    };
    return this.sums.matrix(share, write).withoutZeros();
  }
}

/** Values on nodal dofs, summed on their equations. */
function gathered({ equations, size }: Mesh, values: Float64Array): Float64Array {
  const sums = new Float64Array(size);
  for (let dof = 0; dof < values.length; dof++) if (equations[dof] !== HELD) sums[equations[dof]] += values[dof];
  return sums;
}

function groundCoupling(mesh: Mesh, direction: Direction, { points, spread }: Masses): GroundCoupling {
  const { equations, size } = mesh;
  const own = spread?.[DOF_OFFSETS[direction]];
  const [influence, inertia] = [new Float64Array(size), own ? gathered(mesh, own) : new Float64Array(size)];
  let totalMass = 0;
  for (let dof = DOF_OFFSETS[direction]; dof < equations.length; dof += DOFS_PER_NODE) {
    totalMass += points[dof] + (own ? own[dof] : 0);
    if (equations[dof] === HELD) continue;
    influence[equations[dof]] = 1;
    inertia[equations[dof]] += points[dof];
  }
  return { influence, inertia, totalMass };
}

export function assemble(mesh: Mesh): Matrices {
  return ElementSums.over(mesh, (sums) => matricesOf(mesh, sums));
}

function matricesOf(mesh: Mesh, sums: ElementSums): Matrices {
  const { model } = mesh;
  const assembler = new Assembler(mesh, sums);
  const masses = assembler.mass(WHOLE, 1);
  const stiffness = assembler.matrix('stiffness', WHOLE);

  const damping: Term[] = [];
  if (sums.some((element) => element.damping)) damping.push([1, assembler.matrix('damping', WHOLE)]);
  if (sums.some(({ material }) => material?.rayleigh)) {
    damping.push(
      [1, assembler.matrix('material-stiffness', ({ material }) => material?.rayleigh?.stiffness ?? 0)],
      [1, assembler.mass(({ material }) => material?.rayleigh?.mass ?? 0, 0).matrix],
    );
  }

  // A stiff spring that yields would draw false damping forces from its initial stiffness.
  const inRayleigh: Share = ({ material, spring }, index) => {
    if (material) return Number(!material.rayleigh);
    const entry = model.elements[index];
    return Number(
      !spring?.law || ((entry?.type === 'link' ? entry.rayleigh : undefined) ?? !isNonlinearLaw(spring.law)),
    );
  };
  return {
    mass: masses.matrix,
    stiffness,
    damping: damping.length > 0 ? combine(...damping) : undefined,
    rayleighPart:
      !mesh.axialForces && !sums.some((element, index) => !inRayleigh(element, index))
        ? undefined
        : { mass: assembler.mass(inRayleigh, 1).matrix, stiffness: assembler.matrix('material-stiffness', inRayleigh) },
    ground: { x: groundCoupling(mesh, 'x', masses), y: groundCoupling(mesh, 'y', masses) },
  };
}
