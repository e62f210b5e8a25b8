import { formatNumber } from '@shared/format';
import type { DiagramPoint } from '@shared/member-diagrams';
import type { Project } from '@shared/project/project';
import { unitLabel } from '@shared/units';
import type { DiagramCurve } from '../../drawing/layers/diagram';
import { farthestMoved, type Item } from '../fields/items';
import { placesOf } from '@shared/presentation/results/places';
import { withUnit } from '@shared/presentation/results/quantities';
import { membersIn, rangeOf, type Picture } from './picture';
import { isStress, meaningOf } from './showing';

/** Frames are held in single precision, so less than this share of the largest value is rounding. */
const NOISE = 1e-6;

function idsOf({ model }: Project, kind: Item['kind']): { at(index: number): string; indexOf(id: string): number } {
  if (model.kind !== 'plane') return { at: (index) => String(index + 1), indexOf: (id) => Number(id) - 1 };
  const items: { id: string }[] = kind === 'node' ? model.nodes : model.elements;
  return { at: (index) => items[index].id, indexOf: (id) => items.findIndex((item) => item.id === id) };
}

function named(project: Project, kind: Item['kind'], index: number): string {
  return `${placesOf(project.model)[`${kind}Noun`].toLowerCase()} ${idsOf(project, kind).at(index)}`;
}

function placeAlong({ model, units }: Project, { index, marked }: DiagramCurve, { s }: DiagramPoint): string {
  if (model.kind !== 'plane' || marked.length === 1) return '';
  if (s === 0 || s === 1) return s === 0 ? ' at i' : ' at j';
  const { length } = membersIn(model).find((member) => member.index === index)!;
  return ` at ${withUnit(s * length, 'length', units)} from i`;
}

function writer({ units }: Project, picture: Picture): (value: number) => string {
  const { lowest, highest } = rangeOf(picture);
  const unit = unitLabel(meaningOf(picture.showing).dimension, units);
  const least = NOISE * Math.max(-lowest, highest);
  return (value) => `${formatNumber(Math.abs(value) < least ? 0 : value)} ${unit}`;
}

/** The extremes of a picture, and where they are. */
export function extremesText(project: Project, picture: Picture): string {
  const { showing, curves, values, displacement, unsigned } = picture;
  if (!curves && !values) {
    const { node, distance } = farthestMoved(displacement!);
    if (distance === 0) return 'No node is displaced';
    return `Largest displacement ${withUnit(distance, 'length', project.units)}, at ${named(project, 'node', node)}`;
  }
  const write = writer(project, picture);
  const { lowest, highest } = rangeOf(picture);
  if (lowest === 0 && highest === 0) return `${meaningOf(showing).title} is 0 everywhere`;
  function at(value: number): string {
    if (values) return named(project, isStress(showing) ? 'element' : 'node', values.indexOf(value));
    const curve = curves!.find(({ points }) => points.some((point) => point.value === value))!;
    const point = curve.points.find((each) => each.value === value)!;
    return named(project, 'element', curve.index) + placeAlong(project, curve, point);
  }
  if (showing === 'moment') {
    const largest = highest >= -lowest ? highest : lowest;
    return `Largest ${write(Math.abs(largest))}, ${at(largest)}`;
  }
  if (unsigned || showing === 'distance' || showing === 'von-mises') return `Largest ${write(highest)}, ${at(highest)}`;
  return `From ${write(lowest)} (${at(lowest)}) to ${write(highest)} (${at(highest)})`;
}

/** What a picture has at one node or element, if anything. */
export function itemText(project: Project, picture: Picture, { kind, id }: Item): string | undefined {
  const { showing, curves, values, displacement } = picture;
  const index = idsOf(project, kind).indexOf(id);
  const name = `${placesOf(project.model)[`${kind}Noun`]} ${id}`;
  const write = writer(project, picture);
  if (values && isStress(showing) === (kind === 'element') && !Number.isNaN(values[index])) {
    return `${name}: ${write(values[index])}`;
  }
  if (kind === 'node') {
    const parts = Object.entries(displacement ?? {}).flatMap(([dof, field]) =>
      Number.isNaN(field[index])
        ? []
        : `${dof} ${withUnit(field[index], dof === 'rz' ? 'rotation' : 'length', project.units)}`,
    );
    return parts.length > 0 ? `${name}: ${parts.join(', ')}` : undefined;
  }
  const own = curves?.filter((curve) => curve.index === index && curve.marked.length > 0) ?? [];
  const lists = own.map((curve) =>
    curve.marked.map((point) => write(point.value) + placeAlong(project, curve, point)).join(', '),
  );
  return lists.length > 0 ? `${name}: ${lists.join('; and ')}` : undefined;
}
