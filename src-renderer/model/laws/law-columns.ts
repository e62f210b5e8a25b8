import { LAW_TITLES, type Damper, type Law } from '@shared/project/laws';
import { follow } from '../../project/paths';
import type { ListColumn } from '../../ui/grid/list-source';
import { optionsOf } from '../../ui/options';
import { setField } from '../plane/tables/columns';
import { otherParameters, othersRefusal, readOthers, writeOthers } from './other-parameters';
import { lawOfType, type LawValues, type Measures, type Seed } from '@shared/presentation/law-parameters';
import type { Dimension } from '@shared/units';

/** Where the rows of a table keep a law. */
export interface LawSlot<Item> {
  field: string[];
  titles: { type: string; k: string; fy: string; hardening: string; others: string };
  /** The same for every row, or each row's own. */
  measures: Measures | ((item: Item) => Measures);
  seed(item: Item): Seed;
  /** Whether a row may go without. */
  optional?: boolean;
  /** For a law that only some rows can have. */
  suits?(item: Item): boolean;
}

export const LAW_COLUMN_TITLES = {
  type: 'Law',
  k: 'Stiffness',
  fy: 'Yield force',
  hardening: 'Hardening',
  others: 'Parameters',
};

/**
 * A cell changes its own parameter and no other. So emptying one that a law needs sets it to zero, which the checks
 * mark, and only the choice of another type takes parameters away.
 */
export function lawColumns<Item extends object>(
  slot: LawSlot<Item>,
): Record<keyof typeof LAW_COLUMN_TITLES, ListColumn<Item>> {
  const { field, titles, measures, seed, optional, suits = () => true } = slot;
  const lawOf = (item: Item): (Law & LawValues) | undefined => follow(item, field).value as Law | undefined;
  const put = (item: Item, law: LawValues | undefined): void => setField(item, field, law);
  const isPlain = titles.type === LAW_COLUMN_TITLES.type;
  const measured = (
    name: 'force' | 'stiffness',
  ): { type: 'number'; dimension: Dimension; dimensionOf?: (item: Item) => Dimension; width: number } =>
    typeof measures === 'function'
      ? ({ type: 'number', dimension: 'none', dimensionOf: (item: Item) => measures(item)[name], width: 124 } as const)
      : ({ type: 'number', dimension: measures[name], width: 80 } as const);

  return {
    type: {
      title: titles.type,
      type: 'choice',
      options: optionsOf<string>({ ...(optional && { none: 'none' }), ...LAW_TITLES }),
      interpret: (text) => text.toLowerCase().replace(/[\s–]+/g, '-'),
      optional: true,
      placeholder: 'none',
      width: 116,
      field: (item) => (suits(item) ? [...field, 'type'] : undefined),
      set(item, type?: Law['type'] | 'none') {
        if (type === 'none') put(item, undefined);
        else if (type && type !== lawOf(item)?.type) put(item, lawOfType(type, lawOf(item), seed(item)));
      },
    },
    k: {
      title: titles.k,
      aliases: isPlain ? ['k'] : [],
      ...measured('stiffness'),
      optional,
      placeholder: isPlain ? 'none' : undefined,
      field: (item) => (suits(item) ? [...field, 'k'] : undefined),
      set(item, k?: number) {
        const law = lawOf(item) ?? { type: 'elastic' };
        put(item, k === undefined && law.type === 'elastic' ? undefined : { ...law, k: k ?? 0 });
      },
    },
    fy: {
      title: titles.fy,
      aliases: isPlain ? ['fy', 'vy', 'strength', 'yield', 'yield strength', 'yield shear'] : [],
      ...measured('force'),
      optional: true,
      field: (item) => (suits(item) && lawOf(item)?.type !== 'gap' ? [...field, 'fy'] : undefined),
      set(item, fy?: number) {
        const law = lawOf(item);
        if (law && law.type !== 'elastic') put(item, { ...law, fy: fy ?? 0 });
        else if (fy !== undefined) put(item, lawOfType('bilinear', { ...law, fy }, seed(item)));
      },
    },
    hardening: {
      title: titles.hardening,
      type: 'number',
      dimension: 'none',
      shownAs: '%',
      optional: true,
      placeholder: '0',
      width: isPlain ? 78 : 92,
      field: (item) => (lawOf(item)?.fy === undefined ? undefined : [...field, 'hardening']),
      set: (item, hardening?: number) => setField(item, [...field, 'hardening'], hardening),
    },
    others: {
      title: titles.others,
      type: 'text',
      optional: true,
      placeholder: 'defaults',
      width: 140,
      field(item) {
        const [first] = otherParameters(lawOf(item)?.type ?? 'elastic');
        return first && [...field, first];
      },
      get: (item) => (lawOf(item) && writeOthers(lawOf(item)!)) || undefined,
      refusal: othersRefusal,
      set(item, text?: string) {
        const law = lawOf(item)!;
        if (text) put(item, lawOfType(law.type, { ...law, ...readOthers(text) }, seed(item)));
      },
    },
  };
}

export function exponentColumn<Item extends { damper?: Damper }>(): ListColumn<Item> {
  return {
    title: 'Exponent',
    aliases: ['damper exponent'],
    type: 'number',
    dimension: 'none',
    optional: true,
    placeholder: '1',
    width: 76,
    field: ({ damper }) => damper && ['damper', 'exponent'],
    set: (item, exponent?: number) => setField(item, ['damper', 'exponent'], exponent),
  };
}
