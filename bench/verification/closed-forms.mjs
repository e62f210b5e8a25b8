// Each is [what, formula, its value, the project's fields, its analysis, how to read Duhamel's value].
import { building, history, motion, project, samples, storey } from './parts.mjs';

const { PI, sqrt, sin, exp } = Math;
const [MASS, K, ZETA, FORCE, HEIGHT] = [2, 800, 0.05, 6, 3];
const [LENGTH, E, NU, DENSITY, A, I, SHEAR_AREA] = [4, 2e8, 0.3, 7.85, 0.01, 2e-5, 0.004];
const FIXED = ['x', 'y', 'rz'];

const oscillator = (more, fields) => ({
  model: building(storey(MASS, K, more)),
  signals: [samples('step', 1, 1, () => FORCE)],
  outputs: [motion('1')],
  ...fields,
});
const damping = { type: 'modal', ratio: ZETA };
const force = { type: 'force', node: '1', dof: 'x' };
const suddenly = (method) => history('run', method, 0.0005, { excitations: [{ ...force, signal: 'step' }] });

const bar = (count, foot, { section, element } = {}) => ({
  model: {
    kind: 'plane',
    materials: [{ id: 'm', E, nu: NU, density: DENSITY }],
    sections: [{ id: 's', A, I, ...section }],
    nodes: Array.from({ length: count + 1 }, (_, k) => ({
      id: `${k}`,
      x: 0,
      y: (k * LENGTH) / count,
      fix: k === 0 ? foot : [],
    })),
    elements: Array.from({ length: count }, (_, k) => ({
      id: `${k}`,
      type: 'beam',
      nodes: [`${k}`, `${k + 1}`],
      material: 'm',
      section: 's',
      ...element,
    })),
  },
  outputs: [motion(`${count}`)],
});
const bending = (root) => (root ** 2 * sqrt((E * I) / (DENSITY * A * LENGTH ** 4))) / (2 * PI);

const modal = (modes) => ({ type: 'modal', modes });
const highest = ({ frequencies }) => frequencies.at(-1);
const output = ({ outputs }) => Object.values(outputs).map(({ peak, value }) => peak ?? value)[0];

// prettier-ignore
export const CLOSED_FORMS = [
  ['Peak under a sudden force (m)', '(p/k)(1 + exp(−πζ/√(1 − ζ²)))', (FORCE / K) * (1 + exp((-PI * ZETA) / sqrt(1 - ZETA ** 2))),
    oscillator({}, { damping }), suddenly('piecewise-exact'), output],
  ['The same, elastoplastic and undamped (m)', '(fy/k) / 2(1 − p/fy)', 8 / K / (2 * (1 - FORCE / 8)),
    oscillator({ law: { type: 'bilinear', k: K, fy: 8 } }), suddenly('average-acceleration'), output],
  ['Peak of resonance (m)', '(p/k) / 2ζ√(1 − ζ²)', FORCE / K / (2 * ZETA * sqrt(1 - ZETA ** 2)),
    oscillator({}, { damping }), { type: 'frequency-response', frequencies: { from: 1, to: 6 }, excitations: [{ ...force, scale: FORCE }] }, output],
  ['An oscillator with P-Δ (Hz)', '√((k − W/h)/m) / 2π', sqrt((K - 600 / HEIGHT) / MASS) / (2 * PI),
    oscillator({ weight: 600 }, { gravity: { pDelta: true } }), modal(1), highest],
  ['Mode 3 of ten equal storeys (Hz)', '√(k/m) sin(5π/42) / π', (sqrt(K / MASS) * sin((5 * PI) / 42)) / PI,
    { model: building(...Array(10).fill(storey(MASS, K))) }, modal(3), highest],
  ['Mode 1 of a cantilever of 20 beams (Hz)', '1.8751041² √(EI/mL⁴) / 2π', bending(1.8751041), bar(20, FIXED), modal(1), highest],
  ['Its mode 3 (Hz)', '7.8547574² √(EI/mL⁴) / 2π', bending(7.8547574), bar(20, FIXED), modal(3), highest],
  ['First bending of the same beam, free (Hz)', '4.7300407² √(EI/mL⁴) / 2π', bending(4.7300407), bar(20, []), modal(4), highest],
  ['Tip of a cantilever with shear (m)', 'pL³/3EI + pL/GAs', (FORCE * LENGTH ** 3) / (3 * E * I) + (FORCE * LENGTH * 2 * (1 + NU)) / (E * SHEAR_AREA),
    bar(1, FIXED, { section: { shearArea: SHEAR_AREA } }), { type: 'static', loads: [{ node: '1', dof: 'x', value: FORCE }] }, output],
  ['Strength of a hinged column (kN)', 'Mp/L', 50 / LENGTH,
    bar(1, FIXED, { element: { hinges: { i: { type: 'bilinear', k: 6e4, fy: 50 } } } }),
    { type: 'pushover', pattern: 'uniform', direction: 'x', node: '1', target: 0.2 }, ({ peakBaseShear }) => peakBaseShear],
].map(([name, formula, expected, fields, analysis, read]) => ({
  name, formula, expected, read, project: project(name, { ...fields, analyses: [{ id: 'run', ...analysis }] }),
}));
