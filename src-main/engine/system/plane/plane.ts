import type { PlaneModel } from '@shared/project/plane';
import { DOFS_PER_NODE, DOF_OFFSETS } from '../../elements/element';
import { baseShearRow, storeyRow } from '../rows';
import type { Structure } from '../structure';
import { assemble } from './assembly';
import { applyLoads } from './loads';
import { DOF_NAMES, HELD, Mesh } from './mesh';
import { MeshReadings } from './readings';
import { storeyRows } from './storeys';

function component({ model, equations }: Mesh, vector: Float64Array, offset: number): Float64Array {
  const values = new Float64Array(model.nodes.length);
  for (let node = 0; node < values.length; node++) {
    const equation = equations[DOFS_PER_NODE * node + offset];
    if (equation !== HELD) values[node] = vector[equation];
  }
  return values;
}

export function compilePlane(model: PlaneModel, axialForces?: number[]): Structure {
  const mesh = new Mesh(model, axialForces);
  const readings = new MeshReadings(mesh);
  const matrices = { ...assemble(mesh), springs: readings.springs };
  const storeys = storeyRows(mesh, readings);
  const turns = mesh.dofOfEquation.some((dof) => dof % DOFS_PER_NODE === DOF_OFFSETS.rz);

  return {
    ...matrices,
    size: mesh.size,
    storeys,
    equationOf: (place) => mesh.equations[mesh.nodalDof(place)],
    describe(equation) {
      const dof = mesh.dofOfEquation[equation];
      const hinge = mesh.hingeOf(dof);
      if (hinge) return `end ${hinge.end} of "${model.elements[hinge.beam].id}" in rz`;
      return `node "${model.nodes[mesh.nodeOf(dof)].id}" in ${mesh.dofOf(dof)}`;
    },
    row(probe) {
      if ('node' in probe) return readings.node(probe);
      if ('element' in probe) return readings.element(mesh.indexOfElement(probe.element), probe.quantity);
      if ('storey' in probe) return storeyRow(storeys!, probe);
      const { influence } = matrices.ground[probe.direction]!;
      return { ...baseShearRow(matrices, influence), applied: readings.loadOnSupports(probe.direction) };
    },
    apply: (loads, gravity) => applyLoads(mesh, loads, gravity),
    nodalField: (vector) =>
      Object.fromEntries(
        DOF_NAMES.slice(0, turns ? 3 : 2).map((dof, offset) => [dof, component(mesh, vector, offset)]),
      ),
  };
}
