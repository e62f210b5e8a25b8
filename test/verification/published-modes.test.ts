import { expect, test } from 'vitest';
import { run } from '../support/engine';
import { PINNED, frame, mappedMesh, member, plane } from '../support/planes';

const materials = [{ id: 'steel', E: 2e11, nu: 0.3, density: 8000 }];

function expectWithin(model, published, tolerance) {
  const { frequencies } = run({ model }, { type: 'modal', modes: published.length });
  expect(Math.max(...published.map((value, mode) => Math.abs(frequencies[mode] / value - 1)))).toBeLessThan(tolerance);
}

test('the frame of Bathe and Wilson (1972)', () => {
  const model = frame(10, 9, [20, 10], {
    massMatrix: 'lumped',
    materials: [{ id: 'steel', E: 432_000, density: 1 }],
    sections: [{ id: 'bar', A: 3, I: 1 }],
  });
  expectWithin(
    model,
    [0.589541, 5.52695, 16.5878].map((eigenvalue) => Math.sqrt(eigenvalue) / (2 * Math.PI)),
    1e-5,
  );
});

test('NAFEMS FV2, the pin-ended double cross, with its repeated frequencies', () => {
  const [nodes, elements]: any[][] = [[{ id: 'hub', x: 0, y: 0 }], []];
  for (let arm = 0; arm < 8; arm++) {
    for (let k = 1; k <= 8; k++) {
      const [radius, angle] = [(5 * k) / 8, (arm * Math.PI) / 4];
      nodes.push({
        id: `${arm}.${k}`,
        x: radius * Math.cos(angle),
        y: radius * Math.sin(angle),
        fix: k === 8 ? PINNED : [],
      });
      elements.push(member(`${arm}.${k}`, k === 1 ? 'hub' : `${arm}.${k - 1}`, `${arm}.${k}`));
    }
  }
  const sections = [{ id: 'bar', A: 0.125 ** 2, I: 0.125 ** 4 / 12 }];
  const published = [11.336, ...Array(7).fill(17.709), 45.345, ...Array(7).fill(57.39)];
  expectWithin(plane({ nodes, elements, materials, sections }), published, 0.01);
});

test('NAFEMS FV32, the cantilevered tapered membrane', () => {
  const taper = (s, t) => ({ x: 10 * s, y: (t - 0.5) * (5 - 4 * s), fix: s === 0 ? PINNED : [] });
  const model = mappedMesh('quad', 64, 32, taper, { materials, thickness: 0.05 });
  expectWithin(model, [44.623, 130.03, 162.7, 246.05, 379.9, 391.44], 0.003);
});
