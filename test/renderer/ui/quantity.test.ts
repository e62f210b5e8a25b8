import { decimalMarkOf } from '@renderer/ui/quantity/numerals';
import { exactText, readQuantity, type QuantityKind } from '@renderer/ui/quantity/quantity';
import type { Dimension } from '@shared/units';
import { expect, test } from 'vitest';

const kind = (dimension: Dimension, more = {}): QuantityKind => ({
  dimension,
  units: { force: 'kN', length: 'm' },
  ...more,
});

test.each<[string, Dimension, number]>([
  ['1,5', 'length', 1.5],
  ['0,125', 'length', 0.125],
  ['1,234.5', 'length', 1234.5],
  ['1.234,5', 'length', 1234.5],
  ['1 234 567,5', 'length', 1234567.5],
  ['−2,5E-3', 'length', -0.0025],
  ['12 ft', 'length', 3.6576],
  ['12ft + 6in', 'length', 3.81],
  ['12 ft 6 in', 'length', 3.81],
  ['-12ft6in', 'length', -3.81],
  ['2 * 12 feet 6 inches', 'length', 7.62],
  [`12'-6"`, 'length', 3.81],
  [`12′ 6 1/2″`, 'length', 3.8227],
  [`12'`, 'length', 3.6576],
  [`6"`, 'length', 0.1524],
  ['12 ft - 6 in', 'length', 3.5052],
  ['1/2 in', 'length', 0.0127],
  ['=3*(1+2)', 'length', 9],
  ['5%', 'none', 0.05],
  ['-1/3', 'none', -1 / 3],
  ['20 ms', 'time', 0.02],
  ['0.3 g', 'acceleration', 2.941995],
  ['981 cm/s2', 'acceleration', 9.81],
  ['5000 kg', 'mass', 5],
  ['60 t', 'mass', 60],
  ['980.665 kN', 'mass', 100],
  ['100 kips', 'mass', 45.359237],
  ['1 kip-s²/in', 'mass', 175.126835246],
  ['100 kip/in', 'stiffness', 17512.6835246],
  ['2 kN·s/mm', 'damping', 2000],
  ['12*30 GPa*0.002 m^4/(3 m)^3', 'stiffness', 80000 / 3],
  ['60*(2*pi/0.5)^2', 'stiffness', 960 * Math.PI ** 2],
])('reads %s as a %s', async (text, dimension, value) => {
  const reading: any = await readQuantity(text, kind(dimension));
  expect(reading.problem).toBeUndefined();
  expect(reading.value / value).toBeCloseTo(1, 10);
});

test.each([
  ['', /needs a number/],
  ['18,640', /18.64 or 18640/],
  ['1.2.3', /not a number/],
  ['3 4', /Type a number/],
  ['3 kg', /not in units of length/],
  ['3 furlongs', /not a number or a known unit/],
  ['3 + 20 cm', /Give each its unit/],
  ['1/0', /finite/],
  ['sqrt(-1)', /finite/],
  ['1e999', /finite/],
  ['3 # four', /Type a number/],
  ['x = 3', /Type a number/],
  ['sin(1)', /Type a number/],
])('refuses "%s"', async (text, message) => {
  expect(await readQuantity(text, kind('length'))).toEqual({ problem: expect.stringMatching(message) });
});

test('says that a weight was converted', async () => {
  expect(await readQuantity('980.665 kN', kind('mass'))).toEqual({
    value: 100,
    note: expect.stringMatching(/weight.*100 t/),
  });
});

test('percentages, accelerations in g and whole numbers', async () => {
  const percent = kind('none', { shownAs: '%' });
  for (const text of ['7', '7%', '14/2']) expect(await readQuantity(text, percent)).toMatchObject({ value: 0.07 });
  expect(exactText(0.07, percent)).toBe('7');
  expect(await readQuantity('4.903325 m/s²', kind('none', { shownAs: 'g' }))).toMatchObject({ value: 0.5 });
  expect(await readQuantity('2.5', kind('none', { integer: true }))).toHaveProperty('problem');
});

test('the rest of a block settles what a comma or a point means', async () => {
  const read = (text: string, other: string) =>
    readQuantity(text, kind('none'), { decimalMark: decimalMarkOf([text, other]) });
  expect(await read('18,640', '3.5')).toEqual({ value: 18640 });
  expect(await read('18,640', '3,5')).toEqual({ value: 18.64 });
  expect(await read('18.640', '3,5')).toEqual({ value: 18640 });
  expect(await read('18,640', '3')).toHaveProperty('problem');
});
