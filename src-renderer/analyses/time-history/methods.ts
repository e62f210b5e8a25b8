import { DEFAULT_WILSON_THETA, type Method } from '@shared/project/methods';

interface MethodForm<Named extends Method> {
  initial: Named;
  about: string;
  linearOnly?: boolean;
  parameters?: { key: keyof Named; label: string; hint: string; fallback?: number }[];
}

export const METHOD_FORMS: { [Named in Method as Named['name']]: MethodForm<Named> } = {
  'average-acceleration': {
    initial: { name: 'average-acceleration' },
    about: 'Stable at any step, with no numerical damping. The usual choice.',
  },
  'piecewise-exact': {
    initial: { name: 'piecewise-exact' },
    about: 'Exact for a load that is linear over each step.',
    linearOnly: true,
  },
  'central-difference': {
    initial: { name: 'central-difference' },
    about: 'Explicit. Stable only while Δt is below the shortest period divided by π.',
  },
  'linear-acceleration': {
    initial: { name: 'linear-acceleration' },
    about: 'Less period error than average acceleration, but stable only below 0.551 times the shortest period.',
  },
  newmark: {
    initial: { name: 'newmark', beta: 0.25, gamma: 0.5 },
    about: 'Stable at any step when 2β ≥ γ ≥ ½.',
    parameters: [
      { key: 'beta', label: 'β', hint: '1/4 is average acceleration, 1/6 linear acceleration, and 0 is explicit.' },
      { key: 'gamma', label: 'γ', hint: 'Above 1/2 it adds numerical damping, and loses second-order accuracy.' },
    ],
  },
  wilson: {
    initial: { name: 'wilson' },
    about: 'Damps the high modes strongly, and can overshoot in the first steps.',
    linearOnly: true,
    parameters: [{ key: 'theta', label: 'θ', hint: 'Stable at any step from 1.37.', fallback: DEFAULT_WILSON_THETA }],
  },
  hht: {
    initial: { name: 'hht', alpha: -0.1 },
    about: 'Stable at any step. Damps the high modes and keeps second-order accuracy.',
    parameters: [{ key: 'alpha', label: 'α', hint: 'From −1/3 (most damping) to 0. OpenSees calls 1 + α "alpha".' }],
  },
  'generalised-alpha': {
    initial: { name: 'generalised-alpha', rhoInfinity: 0.8 },
    about: 'Stable at any step. Damps the high modes with the least effect on the low ones.',
    parameters: [
      { key: 'rhoInfinity', label: 'ρ∞', hint: 'What is left of a very high mode after a step, from 0 to 1.' },
    ],
  },
};
