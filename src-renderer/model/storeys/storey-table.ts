import type { ShearBuilding, Storey } from '@shared/project/model';
import type { Project } from '@shared/project/project';
import { siFactor, type Units } from '@shared/units';
import type { ListSpec } from '../../ui/grid/list-source';
import { exponentColumn, LAW_COLUMN_TITLES, lawColumns } from '../laws/law-columns';
import { MOVING } from '@shared/presentation/law-parameters';
import { storeySeed } from '../laws/seeds';
import { numberColumn } from '../plane/tables/columns';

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

/** Floors are named by number. An output called the roof, or a push of the roof, would otherwise slip to a floor below. */
function keepRoofOnTop(draft: Project, added: number): void {
  const count = storeysOf(draft).length;
  for (const output of draft.outputs ?? []) {
    if ('node' in output && /roof|\btop\b/i.test(output.id) && output.node === String(count - added)) {
      output.node = String(count);
    }
  }
  for (const analysis of draft.analyses ?? []) {
    if (analysis.type === 'pushover' && analysis.node === String(count - added)) analysis.node = String(count);
  }
}

const hasExponent = ({ damper }: Storey): boolean => (damper?.exponent ?? 1) !== 1;

export function storeyTable(units: Units, shown: Storey[] = []): ListSpec<Storey> {
  const law = lawColumns<Storey>({ field: ['law'], titles: LAW_COLUMN_TITLES, measures: MOVING, seed: storeySeed });
  return {
    label: 'Storeys',
    noun: 'storey',
    root: ['model', 'storeys'],
    list: storeysOf,
    renumber: (draft, _index, count) => keepRoofOnTop(draft, count),
    create(storeys, index, pasted) {
      const { mass, height, law, damper } = storeys[index - 1] ?? typicalStorey(units);
      if (pasted) return { mass, height, law: { type: 'elastic', k: law.k } };
      return { mass, height, law: { ...law }, ...(damper && { damper: { ...damper } }) };
    },
    columns: [
      {
        title: 'Mass',
        aliases: ['m', 'weight', 'w'],
        type: 'number',
        dimension: 'mass',
        width: 64,
        field: () => ['mass'],
        set: (storey, mass: number) => void (storey.mass = mass),
      },
      {
        title: 'Height',
        aliases: ['h'],
        type: 'number',
        dimension: 'length',
        width: 60,
        field: () => ['height'],
        set: (storey, height: number) => void (storey.height = height),
      },
      law.k,
      {
        title: 'Damper',
        aliases: ['c', 'damper c', 'damping coefficient'],
        type: 'number',
        // The unit of c depends on its exponent.
        ...(shown.some(hasExponent)
          ? { dimension: 'none', dimensionOf: (storey) => (hasExponent(storey) ? 'none' : 'damping'), width: 110 }
          : { dimension: 'damping', width: 68 }),
        optional: true,
        placeholder: 'none',
        field: () => ['damper', 'c'],
        set(storey, c: number | undefined) {
          if (c === undefined) delete storey.damper;
          else (storey.damper ??= { c }).c = c;
        },
      },
      law.type,
      law.fy,
      law.hardening,
      law.others,
      exponentColumn(),
      numberColumn('P-Δ weight', ['weight'], 'force', { optional: true, placeholder: 'mass × g' }),
    ],
  };
}
