import { describe, expect, test } from 'vitest';
import { gap, motionOf, run } from '../support/engine';
import { FIXED, PINNED, SECTION, STEEL, beamLine, forceIn, frame, member, plane } from '../support/planes';

const L = 6;
const EI = STEEL.E * SECTION.I;
const MASS = STEEL.density * SECTION.A;

function solve(model, loads, outputs) {
  const result = run(
    { model, loadCases: [{ id: 'case', loads }], outputs },
    { type: 'static', cases: [{ case: 'case' }] },
  );
  return outputs.map(({ id }) => result.outputs[id].value);
}
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const udl = (element, value, more = {}) => ({
  type: 'distributed',
  element: String(element),
  direction: 'y',
  value,
  ...more,
});
const reaction = (node, dof) => motionOf(`R${dof} ${node}`, node, 'reaction', dof);

describe('statics in closed form', () => {
  test('a fixed-ended beam of one element has its fixed-end forces, under a uniform and a triangular load', () => {
    const outputs = [
      forceIn(1, 'moment-i'),
      forceIn(1, 'moment-j'),
      forceIn(1, 'shear-i'),
      reaction(1, 'y'),
      reaction(0, 'rz'),
    ];
    const model = beamLine(L, 1, [FIXED, FIXED]);
    expect(solve(model, [udl(1, -10)], outputs)).toEqual(near([30, -30, 30, 30, 30]));
    expect(solve(model, [udl(1, 0, { endValue: -10 })], outputs)).toEqual(near([12, -18, 9, 21, 12]));
  });

  test('the base shear takes in the load that an element passes straight to its support', () => {
    const baseShear = { id: 'V', quantity: 'base-shear', direction: 'y' };
    expect(solve(beamLine(L, 1, [FIXED, []]), [udl(1, 3)], [baseShear, reaction(0, 'y')])).toEqual(near([18, -18]));
  });

  test('a release makes it a propped cantilever, and two make it simply supported', () => {
    const outputs = [forceIn(1, 'moment-i'), forceIn(1, 'moment-j'), reaction(0, 'y'), reaction(1, 'y')];
    const released = (releases) => beamLine(L, 1, [FIXED, FIXED], { elements: [member(1, 0, 1, { releases })] });
    expect(solve(released(['j']), [udl(1, -10)], outputs)).toEqual(near([45, 0, 37.5, 22.5]));
    expect(solve(released(['i']), [udl(1, -10)], outputs)).toEqual(near([0, -45, 22.5, 37.5]));
    expect(solve(released(['i', 'j']), [udl(1, -10)], outputs)).toEqual(near([0, 0, 30, 30]));
  });

  test.each([[[]], [['j']]])(
    'a cantilever with a shear area deflects in bending and shear, released at %j',
    (releases) => {
      const GA = (STEEL.E / 2.6) * 0.002;
      const model = beamLine(L, 1, [FIXED, []], {
        sections: [{ ...SECTION, shearArea: 0.002 }],
        elements: [member(1, 0, 1, { releases })],
      });
      const tip = [motionOf('tip', 1, 'displacement', 'y')];
      expect(solve(model, [{ type: 'nodal', node: '1', dof: 'y', value: 7 }], tip)).toEqual(
        near([7 * (L ** 3 / (3 * EI) + L / GA)]),
      );
      expect(solve(model, [udl(1, 7)], tip)).toEqual(near([7 * (L ** 4 / (8 * EI) + L ** 2 / (2 * GA))]));
    },
  );

  test('self-weight takes in members and nodal masses, on a slope too', () => {
    const nodes = [
      { id: '0', x: 0, y: 0, fix: FIXED },
      { id: '1', x: 3, y: 4, mass: { x: 2, y: 2 } },
    ];
    const [own, point] = [5 * MASS * 9.80665, 2 * 9.80665];
    const outputs = [reaction(0, 'x'), reaction(0, 'y'), reaction(0, 'rz'), forceIn(1, 'axial')];
    expect(
      solve(
        plane({ nodes, elements: [member(1, 0, 1)] }),
        [{ type: 'self-weight', direction: 'y', factor: -1 }],
        outputs,
      ),
    ).toEqual(near([0, own + point, 1.5 * own + 3 * point, -0.8 * (own / 2 + point)]));
  });

  test('a two-bar truss carries its load by the method of joints', () => {
    const nodes = [
      { id: 'a', x: 0, y: 0, fix: PINNED },
      { id: 'b', x: 0, y: 3, fix: PINNED },
      { id: 'c', x: 4, y: 0 },
    ];
    const elements = [member(1, 'a', 'c', { type: 'truss' }), member(2, 'b', 'c', { type: 'truss' })];
    const outputs = [
      forceIn(1, 'axial'),
      forceIn(2, 'axial'),
      reaction('b', 'y'),
      motionOf('v', 'c', 'displacement', 'y'),
    ];
    expect(solve(plane({ nodes, elements }), [{ type: 'nodal', node: 'c', dof: 'y', value: -30 }], outputs)).toEqual(
      near([-40, 50, 30, -(40 ** 2 * 4 + 50 ** 2 * 5) / (30 * STEEL.E * SECTION.A)]),
    );
  });

  test('a link and a tie make a flexible base, whose support takes the whole load', () => {
    const model = beamLine(L, 1, [[], []]);
    model.nodes.push({ id: 'ground', x: 0, y: 0, fix: FIXED });
    model.elements.push({
      id: 'spring',
      type: 'link',
      nodes: ['ground', '0'],
      dof: 'rz',
      law: { type: 'elastic', k: 9000 },
    });
    model.ties = [{ nodes: ['ground', '0'], dofs: ['x', 'y'] }];
    const outputs = [
      motionOf('tip', 1, 'displacement', 'y'),
      forceIn('spring', 'force'),
      reaction('ground', 'y'),
      reaction('ground', 'rz'),
    ];
    expect(solve(model, [{ type: 'nodal', node: '1', dof: 'y', value: 5 }], outputs)).toEqual(
      near([5 * (L ** 3 / (3 * EI) + L ** 2 / 9000), 30, -5, -30]),
    );
  });

  test('storey shears are the loads above, and with rigid girders each drift is V·h³/12EI a column', () => {
    const model = frame(1, 2, [5, 3], {
      sections: [
        { ...SECTION, A: 1e3 },
        { id: 'rigid', A: 1e3, I: 1e3 },
      ],
    });
    for (const element of model.elements) if (element.id.startsWith('g')) element.section = 'rigid';
    const loads = [
      { node: '1.0', dof: 'x', value: 10 },
      { node: '2.1', dof: 'x', value: 20 },
    ];
    const { storeys } = run({ model }, { type: 'static', loads });
    expect(storeys.elevation).toEqual([3, 6]);
    expect(gap(storeys.shear, [30, 20])).toBeLessThan(1e-7);
    expect(
      gap(
        storeys.drift,
        [30, 20].map((shear) => (shear * 27) / (24 * EI)),
      ),
    ).toBeLessThan(1e-5);
  });
});

describe('frequencies in closed form', () => {
  const slender = { sections: [{ ...SECTION, I: 1e-6 }] };
  const hertz = (root) => (root ** 2 * Math.sqrt((STEEL.E * 1e-6) / MASS)) / (2 * Math.PI * L * L);
  const frequencies = (model, modes) => run({ model }, { type: 'modal', modes }).frequencies;

  test.each([
    ['cantilever', [FIXED, []], [1.8751040687, 4.694091133, 7.8547574382]],
    ['simply supported', [PINNED, PINNED], [Math.PI, 2 * Math.PI, 3 * Math.PI]],
    ['fixed-ended', [FIXED, FIXED], [4.7300407449, 7.8532046241, 10.995607838]],
    ['free', [[], []], [0, 0, 0, 4.7300407449, 7.8532046241]],
  ])('a %s beam', (_, ends, roots) => {
    expect(gap(frequencies(beamLine(L, 80, ends as any, slender), roots.length), roots.map(hertz))).toBeLessThan(1e-6);
  });

  test('releases at fixed supports give the simply supported beam', () => {
    const model = beamLine(L, 40, [FIXED, FIXED], slender);
    model.elements[0].releases = ['i'];
    model.elements[39].releases = ['j'];
    expect(frequencies(model, 1)[0] / hertz(Math.PI)).toBeCloseTo(1, 6);
  });

  test('shear deformation lowers the frequency by √(1 + π²EI/GAL²)', () => {
    const model = beamLine(L, 200, [PINNED, PINNED], { sections: [{ ...SECTION, I: 1e-6, shearArea: 1e-6 }] });
    const softening = (Math.PI ** 2 * 2.6) / L ** 2;
    expect((frequencies(model, 1)[0] * Math.sqrt(1 + softening)) / hertz(Math.PI)).toBeCloseTo(1, 4);
  });

  test.each([
    ['consistent', 4],
    ['lumped', 2],
  ])('with %s mass the error falls as h^%i', (massMatrix, order) => {
    const error = (count) =>
      frequencies(beamLine(L, count, [FIXED, []], { ...slender, massMatrix }), 2)[1] / hertz(4.694091133) - 1;
    expect(Math.log2(error(16) / error(32))).toBeCloseTo(order, 1);
  });

  test('the mass on a support is in the total but is not free to move', () => {
    const result = run({ model: beamLine(L, 3, [FIXED, []], { massMatrix: 'lumped' }) }, { type: 'modal', modes: 6 });
    expect([result.totalMass.y, result.freeMass.y]).toEqual(near([MASS * L, (5 / 6) * MASS * L]));
    const consistent = run({ model: beamLine(L, 3, [FIXED, []]) }, { type: 'modal', modes: 9 });
    expect(consistent.effectiveMass.y.reduce((a, b) => a + b)).toBeCloseTo(consistent.freeMass.y, 10);
  });
});
