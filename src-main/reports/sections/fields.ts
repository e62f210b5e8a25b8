import { profileChart, profileTable, profilesOf, type StoreyRun } from '@shared/presentation/results/profiles';
import { largestOf, withoutNoise } from '@shared/presentation/results/quantities';
import { left } from '@shared/presentation/results/studies/runs';
import { fieldTables, type FieldTable } from '@shared/field-tables';
import { formatNumber, plural } from '@shared/format';
import { automaticScale } from '@shared/presentation/drawing/shape';
import { memberForces, membersOf, spanLoading } from '@shared/member-diagrams';
import type { Analysis } from '@shared/project/analyses';
import type { PlaneModel } from '@shared/project/plane';
import { QUANTITIES } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { ResultFields } from '@shared/results';
import { unitLabel } from '@shared/units';
import { TEXT_WIDTH, figure, table, text, type Block } from '../document';
import { chartFigure } from '../figures/chart';
import { tiled } from '../figures/figure';
import { planeFigure } from '../figures/plane';
import { whereabouts } from './whereabouts';

const [MOST_LISTED, MOST_LISTED_OF_LARGE] = [50, 12];
const MOST_STOREYS = 120;

export function storeyBlocks(run: StoreyRun, caption: string): Block[] {
  if (!run.result.storeys || run.result.storeys.drift.length === 0) return [];
  const profiles = profileTable(run);
  if (profiles.rows.every((row) => row.slice(1).every((value) => value === 0))) return [text('No storey sways.')];
  const names = profilesOf(run).filter((name) => name === 'displacement' || name === 'driftRatio' || name === 'shear');
  const charts = names.map((name) => chartFigure(profileChart(name, run), TEXT_WIDTH / names.length, 190));
  return [
    ...(run.result.storeys.drift.length > 1 ? [figure(caption, tiled(charts, names.length))] : []),
    ...table(caption, profiles, MOST_STOREYS),
  ];
}

/** A short table whole, and of a long one the extremes of each quantity. */
function fieldTable({ title, item, ids, columns }: FieldTable, model: PlaneModel, arePeaks: boolean): Block[] {
  const caption = arePeaks ? `${title}, peak absolute values` : title;
  const mostListed = model.nodes.length > MOST_LISTED ? MOST_LISTED_OF_LARGE : MOST_LISTED;
  const sizes = columns.map(({ values }) => largestOf(values));
  const clean = (value: number | null, k: number): number | null =>
    value && withoutNoise(value, largestOf(sizes.filter((_, other) => columns[other].unit === columns[k].unit)));
  if (ids.length <= mostListed) {
    const rows = ids.map((id, row) => [id, ...columns.map(({ values }, k) => clean(values[row], k))]);
    return table(caption, { columns: [left(item), ...columns], rows });
  }
  // Of signed values both ends matter: the greatest compression must not hide the greatest tension.
  const ends = arePeaks ? { Largest: 1 } : { Least: -1, Greatest: 1 };
  const placeOf = whereabouts(model)[item];
  const rows = columns.map(({ title: name, unit, values }, k) => [
    name,
    unit,
    ...Object.values(ends).flatMap((sign) => {
      const at = (row: number): number => (values[row] === null ? -Infinity : sign * values[row]);
      const row = values.reduce<number>((best, _, other) => (at(other) > at(best) ? other : best), 0);
      return [clean(values[row], k), placeOf(ids[row])];
    }),
  ]);
  const heads = [left('Quantity'), left('Unit'), ...Object.keys(ends).flatMap((end) => [{ title: end }, left(item)])];
  return table(`${caption}, among ${plural(ids.length, item.toLowerCase())}`, { columns: heads, rows });
}

function conventionsOf({ elements }: PlaneModel, arePeaks: boolean): string {
  const hasBeams = elements.some(({ type }) => type === 'beam');
  return [
    arePeaks
      ? 'The peaks have no sign and do not act together.'
      : 'Reactions act on the structure, with x to the right, y up and rz anticlockwise. Tension is positive.',
    !arePeaks &&
      hasBeams &&
      'A beam’s shears and moments are those of the node on its end, and moments are anticlockwise.',
    elements.some((element) => 'thickness' in element) &&
      'Stresses are at the centres of elements. At a face they can be higher, and at a sharp corner they depend on the mesh.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Of a plane model. `arePeaks` are absolute values that do not act together, and so make no shape. */
export function fieldBlocks(project: Project, fields: ResultFields | undefined, arePeaks: boolean): Block[] {
  const { model, units } = project;
  if (model.kind !== 'plane' || !fields) return [];
  const size = { width: TEXT_WIDTH, height: 260 };
  // Concrete and masonry are judged by their tension, of which von Mises says nothing.
  const stresses = (arePeaks ? (['von-mises', 'stress-yy'] as const) : (['von-mises', 'stress-max'] as const)).filter(
    (quantity) => fields.elements[quantity]?.some(Number.isFinite),
  );
  const blocks: Block[] = [];
  if (!arePeaks) {
    const scale = formatNumber(automaticScale(model, fields.displacement), 3);
    blocks.push(
      figure(
        `Deformed shape, drawn ${scale} times its size`,
        planeFigure(model, { ...size, displacement: fields.displacement }),
      ),
    );
  }
  for (const stress of stresses) {
    const contour = { values: fields.elements[stress]!, unit: unitLabel('stress', units) };
    blocks.push(
      figure(
        `${QUANTITIES[stress].title} at each element’s centre${arePeaks ? ', peak values' : ''}`,
        planeFigure(model, { ...size, contour }),
      ),
    );
  }
  return [
    ...blocks,
    ...fieldTables(project, fields).flatMap((each) => fieldTable(each, model, arePeaks)),
    text(conventionsOf(model, arePeaks), 'note'),
  ];
}

/** Of a frame under loads that act together. */
export function momentBlocks(project: Project, analysis: Analysis, fields: ResultFields | undefined): Block[] {
  const { model, units } = project;
  if (model.kind !== 'plane' || !fields?.elements['moment-i']) return [];
  const loads = spanLoading(project, analysis)();
  const moments = new Map(membersOf(model).map((member) => [member, memberForces(member, fields.elements, loads)]));
  const caption = `Bending moments (${unitLabel('moment', units)}), on the side in tension`;
  return [figure(caption, planeFigure(model, { width: TEXT_WIDTH, height: 380, moments }))];
}
