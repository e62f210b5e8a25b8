import { profileChart, profileTable, profilesOf, type StoreyRun } from '@shared/presentation/results/profiles';
import { largestOf, withoutNoise } from '@shared/presentation/results/quantities';
import { fieldTables, type FieldTable } from '@shared/field-tables';
import { formatNumber } from '@shared/format';
import { automaticScale } from '@shared/presentation/drawing/shape';
import { memberForces, membersOf, spanLoading } from '@shared/member-diagrams';
import type { Analysis } from '@shared/project/analyses';
import { QUANTITIES } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { ResultFields } from '@shared/results';
import { unitLabel } from '@shared/units';
import { TEXT_WIDTH, figure, table, type Block } from '../document';
import { chartFigure } from '../figures/chart';
import { tiled } from '../figures/figure';
import { planeFigure } from '../figures/plane';

const [MOST_LISTED, MOST_LISTED_OF_LARGE] = [50, 12];
const MOST_STOREYS = 120;

export function storeyBlocks(run: StoreyRun, caption: string): Block[] {
  if (!run.result.storeys || run.result.storeys.drift.length === 0) return [];
  const names = profilesOf(run).filter((name) => name === 'displacement' || name === 'driftRatio' || name === 'shear');
  const charts = names.map((name) => chartFigure(profileChart(name, run), TEXT_WIDTH / names.length, 190));
  return [
    ...(run.result.storeys.drift.length > 1 ? [figure(caption, tiled(charts, names.length))] : []),
    ...table(caption, profileTable(run), MOST_STOREYS),
  ];
}

/** A short table whole, and of a long one the largest of each quantity. */
function fieldTable({ title, item, ids, columns }: FieldTable, qualifier: string, mostListed: number): Block[] {
  const sizes = columns.map(({ values }) => largestOf(values));
  const clean = (value: number | null, k: number): number | null =>
    value && withoutNoise(value, largestOf(sizes.filter((_, other) => columns[other].unit === columns[k].unit)));
  if (ids.length <= mostListed) {
    const rows = ids.map((id, row) => [id, ...columns.map(({ values }, k) => clean(values[row], k))]);
    return table(title + qualifier, { columns: [{ title: item, align: 'left' }, ...columns], rows });
  }
  const rows = columns.map(({ title: name, unit, values }, k) => {
    const row = values.findIndex((value) => Math.abs(value ?? NaN) === sizes[k]);
    return [name, clean(values[row], k), unit, ids[row]];
  });
  const heads = [
    { title: 'Quantity', align: 'left' as const },
    { title: 'Value' },
    { title: 'Unit', align: 'left' as const },
    { title: item, align: 'left' as const },
  ];
  return table(`${title}${qualifier}: the largest among ${ids.length.toLocaleString('en-US')} ${item.toLowerCase()}s`, {
    columns: heads,
    rows,
  });
}

/** Of a plane model. `arePeaks` are absolute values that do not act together, and so make no shape. */
export function fieldBlocks(project: Project, fields: ResultFields | undefined, arePeaks: boolean): Block[] {
  const { model, units } = project;
  if (model.kind !== 'plane' || !fields) return [];
  const size = { width: TEXT_WIDTH, height: 260 };
  const stress = (['von-mises', 'stress-yy'] as const).find((quantity) =>
    fields.elements[quantity]?.some(Number.isFinite),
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
  if (stress) {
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
    ...fieldTables(project, fields).flatMap((each) =>
      fieldTable(
        each,
        arePeaks ? ', peak absolute values' : '',
        model.nodes.length > MOST_LISTED ? MOST_LISTED_OF_LARGE : MOST_LISTED,
      ),
    ),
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
