import { lengthTolerance, levelsOf } from '@shared/project/levels';
import { DOFS_PER_NODE } from '../../elements/element';
import { sparseScaled, type SparseVector } from '../../linalg/vectors';
import { sumOfRows } from '../rows';
import type { ResponseRow, StoreyRows } from '../structure';
import type { Mesh } from './mesh';
import type { MeshReadings } from './readings';

/**
 * A storey's shear is the horizontal force in the elements that rise from its lower level, at their feet. Its drift is
 * the mean x displacement of the nodes on its upper level that elements reach from below, less that of those feet.
 */
export function storeyRows(mesh: Mesh, readings: MeshReadings): StoreyRows[] | undefined {
  const { model } = mesh;
  const levels = levelsOf(model);
  if (levels.length < 2) return undefined;
  const { elements } = mesh;
  const tolerance = lengthTolerance(model.nodes);
  const heightOf = (dof: number): number => model.nodes[mesh.nodeOf(dof)].y;
  const spans = elements.map(({ dofs }) => [Math.min(...dofs.map(heightOf)), Math.max(...dofs.map(heightOf))]);
  const crossing = (y: number): number[] => spans.flatMap(([low, high], index) => (low < y && y < high ? [index] : []));

  function meanSway(members: number[], level: number): SparseVector {
    const dofs = members.flatMap((index) => elements[index].dofs);
    const onLevel = [
      ...new Set(dofs.filter((dof) => dof % DOFS_PER_NODE === 0 && Math.abs(heightOf(dof) - level) <= tolerance)),
    ];
    return mesh.onEquations(
      onLevel,
      onLevel.map(() => 1 / onLevel.length),
    );
  }

  return levels.slice(1).map((top, storey) => {
    const bottom = levels[storey];
    const rising = crossing(bottom + tolerance);
    const sway = meanSway(crossing(top - tolerance), top);
    const footForce = (index: number): ResponseRow =>
      readings.endForce(
        index,
        elements[index].dofs.map((dof) => (dof % DOFS_PER_NODE === 0 && heightOf(dof) <= bottom + tolerance ? -1 : 0)),
      );
    return {
      height: top - bottom,
      elevation: top - levels[0],
      displacement: { displacement: sway },
      absoluteAcceleration: { acceleration: sway, ground: { x: 1 } },
      drift: sumOfRows([{ displacement: sway }, { displacement: sparseScaled(meanSway(rising, bottom), -1) }]),
      shear: sumOfRows(rising.map(footForce)),
    };
  });
}
