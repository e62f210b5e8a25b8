import type { ShearBuilding, Storey } from '@shared/project/model';
import type { Project } from '@shared/project/project';
import { siFactor, type Units } from '@shared/units';
import type { ListSpec } from '../../ui/grid/list-source';

/** A storey of an ordinary building, in round numbers of any units. */
export function typicalStorey(units: Units): Storey {
  const round = (value: number): number => Number(value.toPrecision(2));
  return {
    mass: round(100e3 / siFactor('mass', units)),
    height: round(3 / siFactor('length', units)),
    law: { type: 'elastic', k: round(150e6 / siFactor('stiffness', units)) },
  };
}

const storeysOf = (draft: Project): Storey[] => (draft.model as ShearBuilding).storeys;

/** Outputs name floors by number. One that is called the roof would otherwise go on reporting a floor below it. */
function keepRoofOnTop(draft: Project, added: number): void {
  const count = storeysOf(draft).length;
  for (const output of draft.outputs ?? []) {
    if ('node' in output && /roof|\btop\b/i.test(output.id) && output.node === String(count - added)) {
      output.node = String(count);
    }
  }
}

export function storeyTable(units: Units): ListSpec<Storey> {
  return {
    label: 'Storeys',
    noun: 'storey',
    root: ['model', 'storeys'],
    list: storeysOf,
    renumber: (draft, _index, count) => keepRoofOnTop(draft, count),
    create(storeys, index, pasted) {
      const { mass, height, law, damper } = storeys[index - 1] ?? typicalStorey(units);
      return { mass, height, law: { ...law }, ...(damper && !pasted && { damper: { ...damper } }) };
    },
    columns: [
      {
        title: 'Mass',
        aliases: ['m', 'weight', 'w'],
        type: 'number',
        dimension: 'mass',
        field: () => ['mass'],
        set: (storey, mass: number) => void (storey.mass = mass),
      },
      {
        title: 'Height',
        aliases: ['h'],
        type: 'number',
        dimension: 'length',
        width: 72,
        field: () => ['height'],
        set: (storey, height: number) => void (storey.height = height),
      },
      {
        title: 'Stiffness',
        aliases: ['k'],
        type: 'number',
        dimension: 'stiffness',
        width: 92,
        field: () => ['law', 'k'],
        set: (storey, k: number) => void (storey.law.k = k),
      },
      {
        title: 'Damper',
        aliases: ['c', 'damper c', 'damping coefficient'],
        type: 'number',
        dimension: 'damping',
        optional: true,
        placeholder: 'none',
        field: () => ['damper', 'c'],
        set(storey, c: number | undefined) {
          if (c === undefined) delete storey.damper;
          else (storey.damper ??= { c }).c = c;
        },
      },
    ],
  };
}
