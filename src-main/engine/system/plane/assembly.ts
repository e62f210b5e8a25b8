import type { Direction } from '@shared/project/references';
import { isNonlinearLaw } from '@shared/project/springs';
import { DOFS_PER_NODE, DOF_OFFSETS, type FiniteElement } from '../../elements/element';
import { MatrixBuilder } from '../../linalg/builder';
import { combine, type Term } from '../../linalg/combine';
import type { SymmetricMatrix } from '../../linalg/sparse';
import type { GroundCoupling, Structure } from '../structure';
import { DOF_NAMES, HELD, type MatrixKind, type Mesh } from './mesh';

/** How much of an element's matrix goes into the sum. */
type Share = (element: FiniteElement, index: number) => number;

const WHOLE: Share = () => 1;
const MOST_ELEMENT_DOFS = 8;

/** Sums element matrices over a mesh's equations. */
class Assembler {
  private readonly work = new Float64Array(MOST_ELEMENT_DOFS ** 2);
  private readonly equations = new Int32Array(MOST_ELEMENT_DOFS);
  private readonly positions: Float64Array[];

  constructor(private readonly mesh: Mesh) {
    const [x, y] = (this.positions = [new Float64Array(mesh.size), new Float64Array(mesh.size)]);
    for (let i = 0; i < x.length; i++) ({ x: x[i], y: y[i] } = mesh.model.nodes[mesh.nodeOf(mesh.dofOfEquation[i])]);
  }

  matrix(kind: MatrixKind, share: Share): SymmetricMatrix {
    const { elements, size } = this.mesh;
    const entries = elements.reduce((sum, { dofs }) => sum + (dofs.length * (dofs.length - 1)) / 2, 0);
    const builder = new MatrixBuilder(size, kind === 'stiffness' ? entries : undefined);
    elements.forEach((element, index) => {
      const factor = share(element, index);
      if (factor === 0 || !this.mesh.matrixOf(index, kind, this.work.fill(0))) return;
      this.add(builder, element.dofs, factor, kind === 'stiffness');
    });
    return builder.build(this.positions);
  }

  /** `inertia` gathers, for each direction, M·ι on every nodal dof, supported or not. */
  mass(share: Share, nodalShare: number, inertia: Float64Array[] = []): SymmetricMatrix {
    const { elements, model, equations, size } = this.mesh;
    const builder = new MatrixBuilder(size);
    const addInertia = (row: number, column: number, mass: number): void => {
      const offset = column % DOFS_PER_NODE;
      if (offset < inertia.length) inertia[offset][row] += mass;
    };
    const addPointMass = (dof: number, mass: number): void => {
      if (equations[dof] !== HELD) builder.add(equations[dof], equations[dof], mass);
      addInertia(dof, dof, mass);
    };

    model.nodes.forEach(({ mass }, node) => {
      if (!mass) return;
      for (const dof of DOF_NAMES) addPointMass(DOFS_PER_NODE * node + DOF_OFFSETS[dof], nodalShare * (mass[dof] ?? 0));
    });
    elements.forEach((element, index) => {
      const { dofs, material } = element;
      const factor = share(element, index);
      if (factor === 0 || !material?.density) return;
      if (model.massMatrix === 'lumped') {
        const volumes = element.lumpedVolumes!();
        for (let k = 0; k < dofs.length; k++) addPointMass(dofs[k], factor * material.density * volumes[k]);
        return;
      }
      element.consistentMass!(this.work.fill(0));
      this.add(builder, dofs, factor, false);
      dofs.forEach((row, i) =>
        dofs.forEach((column, j) => addInertia(row, column, factor * this.work[i * dofs.length + j])),
      );
    });
    return builder.build(this.positions);
  }

  /** The stiffness keeps its zeros, so that its pattern covers the other matrices' and one ordering serves all. */
  private add(builder: MatrixBuilder, dofs: number[], factor: number, keepZeros: boolean): void {
    const { equations } = this.mesh;
    for (let i = 0; i < dofs.length; i++) this.equations[i] = equations[dofs[i]];
    builder.addBlock(this.equations, dofs.length, this.work, factor, keepZeros);
  }
}

function groundCoupling(mesh: Mesh, direction: Direction, nodalInertia: Float64Array): GroundCoupling {
  const [influence, inertia] = [new Float64Array(mesh.size), new Float64Array(mesh.size)];
  let totalMass = 0;
  mesh.equations.forEach((equation, dof) => {
    const moves = mesh.dofOf(dof) === direction;
    if (moves) totalMass += nodalInertia[dof];
    if (equation === HELD) return;
    influence[equation] = Number(moves);
    inertia[equation] += nodalInertia[dof];
  });
  return { influence, inertia, totalMass };
}

export function assemble(mesh: Mesh): Pick<Structure, 'mass' | 'stiffness' | 'damping' | 'rayleighPart' | 'ground'> {
  const { elements, model } = mesh;
  const assembler = new Assembler(mesh);
  const inertia = [new Float64Array(mesh.equations.length), new Float64Array(mesh.equations.length)];
  const mass = assembler.mass(WHOLE, 1, inertia);
  const stiffness = assembler.matrix('stiffness', WHOLE);

  const damping: Term[] = [];
  if (elements.some((element) => element.damping)) damping.push([1, assembler.matrix('damping', WHOLE)]);
  if (elements.some(({ material }) => material?.rayleigh)) {
    damping.push(
      [1, assembler.matrix('material-stiffness', ({ material }) => material?.rayleigh?.stiffness ?? 0)],
      [1, assembler.mass(({ material }) => material?.rayleigh?.mass ?? 0, 0)],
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
    mass,
    stiffness,
    damping: damping.length > 0 ? combine(...damping) : undefined,
    rayleighPart:
      !mesh.axialForces && elements.every(inRayleigh)
        ? undefined
        : { mass: assembler.mass(inRayleigh, 1), stiffness: assembler.matrix('material-stiffness', inRayleigh) },
    ground: { x: groundCoupling(mesh, 'x', inertia[0]), y: groundCoupling(mesh, 'y', inertia[1]) },
  };
}
