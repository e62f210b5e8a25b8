import type { ElementProbe } from '@shared/project/outputs';
import { addScaled, dot } from '../linalg/vectors';
import { baseShearRow, motionRow, storeyRow, unitVector } from './rows';
import type { ResponseRow, Structure } from './structure';

interface NumberedModel extends Pick<Structure, 'mass' | 'stiffness' | 'damping' | 'rayleighPart' | 'springs'> {
  /** What the user calls an equation: "floor" or "row". */
  noun: string;
  influence: Float64Array;
  elementRow?(probe: ElementProbe): ResponseRow;
}

/** A structure whose nodes are "1" to "n", each with the one dof x. */
export function numberedStructure({ noun, influence, elementRow, ...matrices }: NumberedModel): Structure {
  const { mass } = matrices;
  const inertia = mass.times(influence);
  return {
    ...matrices,
    size: mass.size,
    ground: { x: { influence, inertia, totalMass: dot(influence, inertia) } },
    equationOf: ({ node }) => Number(node) - 1,
    describe: (equation) => `${noun} ${equation + 1}`,
    nodalField: (vector) => ({ x: vector.slice() }),
    row(probe) {
      if ('element' in probe) return elementRow?.(probe) ?? {};
      if ('storey' in probe) return storeyRow(this.storeys!, probe);
      if (!('node' in probe)) return baseShearRow(matrices, influence);
      const equation = Number(probe.node) - 1;
      return probe.quantity === 'reaction'
        ? {}
        : motionRow(probe.quantity, unitVector(equation), { x: influence[equation] });
    },
    apply(loads, gravity) {
      const force = new Float64Array(mass.size);
      for (const load of loads) {
        if (load.type === 'nodal') force[this.equationOf(load)] += load.value;
        else if (load.type === 'self-weight') addScaled(force, load.factor * gravity, inertia);
      }
      return { force, parts: force.slice() };
    },
  };
}
