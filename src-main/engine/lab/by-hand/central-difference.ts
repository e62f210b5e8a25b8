import { initialAcceleration, type Oscillator, type Sheet } from './sheet';

export function centralDifferenceSheet(oscillator: Oscillator): Sheet {
  const { m, c, k, dt, u0, v0, load, resistance } = oscillator;
  const a0 = initialAcceleration(oscillator);
  const [kHat, a, b] = [
    m / dt ** 2 + c / (2 * dt),
    m / dt ** 2 - c / (2 * dt),
    (resistance ? 0 : k) - (2 * m) / dt ** 2,
  ];
  let [before, u] = [u0 - dt * v0 + (dt ** 2 * a0) / 2, u0];
  return {
    equations: [
      `k̂ = m/Δt² + c/2Δt,  a = m/Δt² − c/2Δt,  b = ${resistance ? '' : 'k '}− 2m/Δt²`,
      'u₋₁ = u₀ − Δt·u̇₀ + Δt²·ü₀/2',
      `p̂ᵢ = pᵢ − a·uᵢ₋₁ − b·uᵢ${resistance ? ' − fᵢ' : ''},  uᵢ₊₁ = p̂ᵢ/k̂`,
    ],
    constants: [
      ['ü₀', 'acceleration', a0],
      ['u₋₁', 'length', before],
      ['k̂', 'stiffness', kHat],
      ['a', 'stiffness', a],
      ['b', 'stiffness', b],
    ],
    terms: [
      ['uᵢ₋₁', 'length'],
      ['fᵢ', 'force'],
      ['p̂ᵢ', 'force'],
      ['uᵢ₊₁', 'length'],
      ['uᵢ', 'length'],
    ],
    next(i) {
      const force = resistance?.trial(u, 0).force;
      resistance?.commit();
      const pHat = load(i) - a * before - b * u - (force ?? 0);
      const row = [before, force ?? k * u, pHat, pHat / kHat, u];
      [before, u] = [u, pHat / kHat];
      return { row };
    },
  };
}
