import type { Project } from '../../project/project';
import type { ChartContent, ChartSeries } from '../charts/chart';
import { placesOf } from './places';

/** One value for each floor or row, over the height of a shear building or the rows of a matrix model. */
export function shapeProfile(
  line: Pick<ChartSeries, 'name' | 'colour'>,
  values: number[],
  { model, units }: Project,
): Omit<ChartContent, 'label' | 'xAxis'> {
  const { levels, nodeNoun } = placesOf(model);
  const standing = levels.length > 0;
  const points = standing ? { x: [0, ...values], y: levels } : { x: values, y: values.map((_, row) => row + 1) };
  return {
    upright: true,
    yAxis: standing ? { title: 'Elevation', unit: units.length } : { title: nodeNoun, integer: true },
    references: [{ axis: 'x', value: 0 }],
    series: [{ ...line, draw: 'both', ...points }],
  };
}
