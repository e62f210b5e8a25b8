import { describe, expect, test } from 'vitest';
import { gap, motionOf, run } from '../support/engine';
import { PINNED, STEEL, mappedMesh, plane } from '../support/planes';

const { E, nu, density } = STEEL;
const loaded = (model, loads, outputs: any[] = []) =>
  run({ model, outputs, loadCases: [{ id: 'case', loads }] }, { type: 'static', cases: [{ case: 'case' }] });
const traction = (nodes, direction, value, more = {}) => ({ type: 'traction', nodes, direction, value, ...more });

describe.each(['quad', 'triangle'])('%s', (type) => {
  // The distorted patch of MacNeal and Harder (1985), with some of its elements numbered clockwise.
  const points = {
    a: [0, 0],
    b: [0.24, 0],
    c: [0.24, 0.12],
    d: [0, 0.12],
    1: [0.04, 0.02],
    2: [0.18, 0.03],
    3: [0.16, 0.08],
    4: [0.08, 0.08],
  };
  const quads = ['ab21', '23cb', 'cd43', '41ad', '1234'];
  const patch = (state) =>
    plane({
      nodes: Object.entries(points).map(([id, [x, y]]) => ({ id, x, y, fix: { a: PINNED, b: ['y'] }[id] })),
      elements: (type === 'quad' ? quads : quads.flatMap((ids) => [ids.slice(0, 3), ids[0] + ids.slice(2)])).map(
        (ids) => ({
          id: ids,
          type,
          nodes: [...ids],
          material: 'steel',
          thickness: 0.001,
          state,
        }),
      ),
    });

  test.each(['plane-stress', 'plane-strain'])('passes the patch test in %s', (state) => {
    const [xx, yy, xy] = [700, -100, 300];
    const edges = [
      [['b', 'c'], xx, xy],
      [['a', 'd'], -xx, -xy],
      [['c', 'd'], xy, yy],
      [['a', 'b'], -xy, -yy],
    ];
    const model = patch(state);
    const { fields } = loaded(
      model,
      edges.flatMap(([nodes, x, y]) => [traction(nodes, 'x', x), traction(nodes, 'y', y)]),
    ).data;

    const zz = state === 'plane-strain' ? nu * (xx + yy) : 0;
    const mises = Math.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * xy ** 2);
    const stresses = {
      'stress-xx': xx,
      'stress-yy': yy,
      'stress-xy': xy,
      'stress-max': 800,
      'stress-min': -200,
      'von-mises': mises,
    };
    for (const [name, value] of Object.entries(stresses)) {
      expect(
        gap(
          fields.elements[name],
          model.elements.map(() => value),
        ),
      ).toBeLessThan(1e-11);
    }
    const expected = model.nodes.map(({ x, y }) => (x * (xx - nu * (yy + zz)) + y * 2 * (1 + nu) * xy) / E);
    expect(gap(fields.displacement.x, expected)).toBeLessThan(1e-11);
  });

  test('pressure pushes inward whichever way its nodes run', () => {
    const { fields } = loaded(patch('plane-stress'), [
      traction([...'abc'], 'pressure', 50),
      traction([...'adc'], 'pressure', 50),
    ]).data;
    for (const name of ['stress-max', 'stress-min']) expect(fields.elements[name][2]).toBeCloseTo(-50, 9);
  });

  test('the supports of a dam take its weight and the thrust of its water', () => {
    const model = mappedMesh(
      type,
      3,
      5,
      (s, t) => ({ x: s * (20 - 16 * t), y: 30 * t, ...(t === 0 && { fix: PINNED }) }),
      { thickness: 2 },
    );
    const face = [0, 1, 2, 3, 4, 5].map((j) => `0,${j}`);
    const loads = [
      traction(face, 'pressure', 300, { endValue: 0 }),
      { type: 'self-weight', direction: 'y', factor: -1 },
      { type: 'body', direction: 'y', value: 5 },
    ];
    const { reaction } = loaded(model, loads).data.fields;
    const total = (values) => values.filter(Number.isFinite).reduce((a, b) => a + b);
    expect(total(reaction.x)).toBeCloseTo(-9000, 6);
    expect(total(reaction.y)).toBeCloseTo(720 * (density * 9.80665 - 5), 6);
  });

  test('a thick cylinder under pressure converges to Lamé as h²', () => {
    const error = (count) => {
      const ring = (s, t) => ({
        x: (1 + s) * Math.cos((Math.PI * t) / 2),
        y: (1 + s) * Math.sin((Math.PI * t) / 2),
        fix: t === 0 ? ['y'] : t === 1 ? ['x'] : [],
      });
      const bore = Array.from({ length: 2 * count + 1 }, (_, j) => `0,${j}`);
      const { x, y } = loaded(mappedMesh(type, count, 2 * count, ring), [traction(bore, 'pressure', 100)]).data.fields
        .displacement;
      const radial = bore.map((_, j) => Math.hypot(x[j * (count + 1)], y[j * (count + 1)]));
      const mean = (radial.reduce((a, b) => a + b) - (radial[0] + radial.at(-1)!) / 2) / (2 * count);
      return mean / ((100 / E) * (5 / 3 + nu)) - 1;
    };
    expect(Math.abs(error(32))).toBeLessThan(1e-3);
    expect(Math.log2(error(16) / error(32))).toBeCloseTo(2, 1);
  });

  test.each(['consistent', 'lumped'])(
    'the shear mode of a square on rollers converges as h² with %s mass',
    (massMatrix) => {
      // u = (sin πx·cos πy, −cos πx·sin πy) is free of divergence, so ω² = 2π²G/ρ.
      const exact = Math.sqrt(E / (2 * (1 + nu)) / density / 2);
      const error = (count) => {
        const square = (x, y) => ({ x, y, fix: [...(x % 1 === 0 ? ['x'] : []), ...(y % 1 === 0 ? ['y'] : [])] });
        return (
          run({ model: mappedMesh(type, count, count, square, { massMatrix }) }, { type: 'modal', modes: 1 })
            .frequencies[0] /
            exact -
          1
        );
      };
      expect(Math.abs(error(48))).toBeLessThan(2e-3);
      expect(Math.log2(error(24) / error(48))).toBeCloseTo(2, 1);
    },
  );
});

test('a free plate has three rigid-body modes that hold all its mass', () => {
  const model = mappedMesh('quad', 60, 30, (s, t) => ({ x: 4 * s, y: 2 * t }));
  const result = run({ model, outputs: [motionOf('u', '0,0')] }, { type: 'modal', modes: 8 });
  expect(result.periods.map((period) => period === null)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  expect(result.effectiveMass.x.slice(0, 3).reduce((a, b) => a + b)).toBeCloseTo(8 * density, 7);
});
