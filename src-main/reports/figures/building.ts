import { formatNumber } from '@shared/format';
import { levelsOf } from '@shared/project/levels';
import type { ShearBuilding } from '@shared/project/model';
import { unitLabel, type Units } from '@shared/units';
import { INK, TEXT_WIDTH } from '../document';
import { SERIES_COLOURS, label, rectangle, type Figure, type Mark } from './figure';

const [LEFT, WIDTH, MARGIN] = [190, 100, 12];
const LEAST_LABELLED_HEIGHT = 9;

export function buildingFigure(model: ShearBuilding, units: Units): Figure {
  const levels = levelsOf(model);
  const height = Math.min(330, 30 + 28 * model.storeys.length);
  const at = levels.map((level) => MARGIN + height * (1 - level / levels.at(-1)!));
  const every = Math.ceil((LEAST_LABELLED_HEIGHT * 2 * model.storeys.length) / height);
  const storeys = model.storeys.flatMap(({ mass, damper }, k): Mark[] => [
    {
      lines: [LEFT, LEFT + WIDTH].map((x) => [
        { x, y: at[k] },
        { x, y: at[k + 1] },
      ]),
      stroke: SERIES_COLOURS[0],
      width: 1.2,
    },
    {
      lines: damper
        ? [
            [
              { x: LEFT, y: at[k] },
              { x: LEFT + WIDTH, y: at[k + 1] },
            ],
          ]
        : [],
      stroke: SERIES_COLOURS[2],
      dashed: true,
    },
    { lines: [rectangle(LEFT - 4, at[k + 1] - 1.5, WIDTH + 8, 3)], fill: INK.muted },
    ...((k + 1) % every
      ? []
      : [
          label(
            `${formatNumber(levels[k + 1])} ${units.length}`,
            { x: LEFT - 10, y: at[k + 1] + 2.5 },
            'end',
            INK.muted,
          ),
          label(
            `Floor ${k + 1}: ${formatNumber(mass)} ${unitLabel('mass', units)}`,
            { x: LEFT + WIDTH + 10, y: at[k + 1] + 2.5 },
            'start',
          ),
        ]),
  ]);
  return {
    width: TEXT_WIDTH,
    height: height + 2 * MARGIN,
    marks: [...storeys, { lines: [rectangle(LEFT - 25, at[0], WIDTH + 50, 2)], fill: INK.text }],
  };
}
