import type { ElementProbe } from '@shared/project/outputs';
import { dot } from '../linalg/vectors';
import { baseShearRow, motionRow, unitVector } from './rows';
import type { ResponseRow, Structure } from './structure';

interface NumberedModel extends Pick<Structure, 'mass' | 'stiffness' | 'damping'> {
  /** What the user calls an equation: "floor" or "row". */
  noun: string;
  influence: Float64Array;
  elementRow?(probe: ElementProbe): ResponseRow;
}

/** A structure whose nodes are "1" to "n", each with the one dof x. */
export function numberedStructure({ noun, influence, elementRow, ...matrices }: NumberedModel): Structure {
  const { mass, stiffness } = matrices;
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
      if (!('node' in probe)) return baseShearRow(stiffness.times(influence), stiffness.diagonal());
      const equation = Number(probe.node) - 1;
      return motionRow(probe.quantity, unitVector(equation), { x: influence[equation] });
    },
  };
}
