import type { PlaneModel } from '@shared/project/plane';
import type { Project } from '@shared/project/project';
import type { Dof } from '@shared/project/references';
import type { Dimension } from '@shared/units';
import { idRefusal } from '../../../project/names';
import { renameReferences, renamesBetween, type Referent } from '../../../project/references';
import type { ListColumn, ListSpec } from '../../../ui/grid/list-source';
import type { GridColumn } from '../../../ui/grid/source';

type Looks = Pick<GridColumn, 'aliases' | 'optional' | 'placeholder' | 'width'>;
type Fields = Record<string, unknown>;

export const DOFS: Dof[] = ['x', 'y', 'rz'];

export const planeOf = (draft: Project): PlaneModel => draft.model as PlaneModel;

/** Sets a field, making the object that holds it. Undefined removes it, and that object too once it is empty. */
export function setField(item: object, [key, ...inner]: string[], value: unknown): void {
  const fields = item as Fields;
  if (inner.length > 0) setField((fields[key] ??= {}) as Fields, inner, value);
  else fields[key] = value;
  if (fields[key] === undefined || (inner.length > 0 && Object.keys(fields[key]!).length === 0)) delete fields[key];
}

export function numberColumn<Item extends object>(
  title: string,
  field: string[],
  dimension: Dimension,
  looks: Looks = {},
): ListColumn<Item> {
  return {
    title,
    type: 'number',
    dimension,
    ...looks,
    field: () => field,
    set: (item, value) => setField(item, field, value),
  };
}

export function idColumn<Item extends { id: string }>(...aliases: string[]): ListColumn<Item> {
  return {
    title: 'Id',
    aliases: ['name', 'label', ...aliases],
    type: 'text',
    width: 80,
    field: () => ['id'],
    set: (item, id: string) => void (item.id = id),
    refusal: (id: string, items, index) => idRefusal(id, items, index),
  };
}

/** Carries the references to an item along when its id is edited. */
export function carryingReferences<Item extends { id: string }>(referent: Referent): ListSpec<Item>['written'] {
  return (draft, before, after) => renameReferences(draft, referent, renamesBetween(before, after));
}

export function nodeColumn<Item extends { nodes: string[] }>(
  title: string,
  position: number,
  ...aliases: string[]
): ListColumn<Item> {
  const number = position + 1;
  return {
    title,
    aliases: [`node ${number}`, `node${number}`, `n${number}`, ...aliases],
    type: 'text',
    width: 64,
    field: ({ nodes }) => (position < nodes.length ? ['nodes', position] : undefined),
    set: (item, id: string) => void (item.nodes[position] = id),
  };
}

/** Free text, so that elements can be pasted before their materials and sections. */
export function referenceColumn<Item extends object>(
  title: 'Material' | 'Section',
  known: { id: string }[] = [],
): ListColumn<Item> {
  const field = [title.toLowerCase()];
  const suggestions = known.map(({ id }) => id);
  return {
    title,
    type: 'text',
    suggestions,
    width: 76,
    field: () => field,
    set: (item, id) => setField(item, field, id),
  };
}

const SUPPORT_WORDS = new Map(
  Object.entries({ fixed: 'x y rz', all: 'x y rz', pin: 'x y', pinned: 'x y', roller: 'y' }),
);

/** Reads "x, y", "xy", "ux uy", "pinned", and the flags "1 1 0". */
function interpretDofs(text: string): string | undefined {
  const plain = text.toLowerCase().replace(/[\s,;+]|u(?=[xy])/g, '');
  if (/^[01]{2,3}$/.test(plain)) return DOFS.filter((_, k) => plain[k] === '1').join(' ');
  return /^(x|y|rz)+$/.test(plain) ? DOFS.filter((dof) => plain.includes(dof)).join(' ') : SUPPORT_WORDS.get(plain);
}

const DOF_SETS = ['x y rz', 'x y', 'x', 'y', 'rz', 'x rz', 'y rz'];

/** A choice among the sets of dofs. Given `none`, which names the empty set, the field is optional. */
export function dofsColumn<Item extends object>(
  title: string,
  key: keyof Item & string,
  aliases: string[],
  none?: string,
): ListColumn<Item> {
  // A comma or a space would split the cell when it is copied and pasted.
  const options = DOF_SETS.map((value) => ({ value, label: value.replaceAll(' ', '+') }));
  return {
    title,
    aliases,
    type: 'choice',
    options: none ? [{ value: '', label: none }, ...options] : options,
    interpret: interpretDofs,
    optional: none !== undefined,
    placeholder: none,
    field: () => [key],
    get: (item) => DOFS.filter((dof) => (item[key] as Dof[] | undefined)?.includes(dof)).join(' ') || undefined,
    set: (item, dofs: string | undefined) => setField(item, [key], dofs ? dofs.split(' ') : undefined),
  };
}
