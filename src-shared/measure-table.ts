import type { Measures } from './motions';
import type { Dimension } from './units';

/** Each measure's title and dimension, in the order in which they are shown. */
export const MEASURES: Record<keyof Measures, [title: string, dimension: Dimension]> = {
  pga: ['PGA', 'acceleration'],
  pgv: ['PGV', 'velocity'],
  pgd: ['PGD', 'length'],
  arias: ['Arias intensity', 'velocity'],
  cav: ['CAV', 'velocity'],
  housner: ['Housner intensity', 'length'],
  d5_95: ['Significant duration, 5–95%', 'time'],
  d5_75: ['Significant duration, 5–75%', 'time'],
  bracketedDuration: ['Bracketed duration, 0.05 g', 'time'],
  meanPeriod: ['Mean period', 'time'],
  predominantPeriod: ['Predominant period', 'time'],
};

export const MEASURE_NAMES = Object.keys(MEASURES) as (keyof Measures)[];
