import { forceSums, itemTables, sortedRows } from '@renderer/results/fields/items';
import { hasProbe, placesOf, probeAt, quantitiesOf } from '@shared/presentation/results/places';
import { PERCENT, percentCell } from '@shared/presentation/results/table';
import { cellText } from '@shared/tables';
import { expect, it } from 'vitest';
import { oscillator } from '../../e2e/support/oscillator';

const project = oscillator({
  model: {
    kind: 'plane',
    nodes: [
      { id: 'a', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'b', x: 1, y: 0 },
      { id: 'c', x: 2, y: 0, fix: ['y'] },
    ],
    elements: [
      { id: 'beam', type: 'beam', nodes: ['a', 'b'] },
      { id: 'bar', type: 'truss', nodes: ['b', 'c'] },
    ],
  },
});
const of = Float64Array.of.bind(Float64Array);
const [displacements, reactions] = itemTables(project, {
  displacement: { x: of(0, 1e-30, 0), y: of(1, -3, 2), rz: of(1e-13, -2e-13, NaN) },
  reaction: { x: of(-4, NaN, NaN), y: of(0.1 + 0.2, NaN, -0.3), rz: of(7, NaN, NaN) },
  elements: {},
});

it('reads noise as 0, but only beside values in the same unit', () => {
  expect(displacements.columns[0].values).toEqual([0, 0, 0]);
  expect(displacements.columns[2].values).toEqual([1e-13, -2e-13, null]);
  expect(cellText(percentCell(-1e-9), PERCENT)).toBe('0.00');
});

it('shows a percentage with two decimals, and keeps every digit for export', () => {
  expect(percentCell(1 / 64)).toBe(1.5625);
  expect([1 / 64, 0.5, null].map((share) => cellText(percentCell(share), PERCENT))).toEqual(['1.56', '50.00', '–']);
});

it('sorts by absolute value, with missing values last either way', () => {
  expect(sortedRows(displacements, { column: 1, descending: true })).toEqual([1, 2, 0]);
  expect(sortedRows(displacements, { column: 2, descending: true })).toEqual([1, 0, 2]);
  expect(sortedRows(displacements, { column: 2, descending: false })).toEqual([0, 1, 2]);
});

it('adds up forces but not moments', () => {
  expect(forceSums(reactions)).toEqual([-4, 0, null]);
});

it('offers only what each place has', () => {
  const places = placesOf(project.model);
  expect(probeAt('reaction', 'c', places, 'x')).toEqual({ node: 'c', dof: 'y', quantity: 'reaction' });
  expect(probeAt('reaction', 'b', places)).toBeUndefined();
  expect(probeAt('moment-i', 'bar', places)).toBeUndefined();
  expect(hasProbe({ node: 'c', dof: 'rz', quantity: 'velocity' }, places)).toBe(false);
  expect(quantitiesOf(places).filter((quantity) => /stress|storey|force/.test(quantity))).toEqual([]);
});
