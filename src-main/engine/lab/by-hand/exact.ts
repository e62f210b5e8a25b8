import { exactConstants } from '../../integrators/exact-constants';
import type { Oscillator, Sheet } from './sheet';

export function exactSheet({ m, c, k, dt, u0, v0, load }: Oscillator): Sheet {
  const unit = exactConstants(k / m, c / m, dt);
  const [A, B, C, D] = [unit.a, unit.b, unit.c / m, unit.d / m];
  const [Ap, Bp, Cp, Dp] = [unit.aPrime, unit.bPrime, unit.cPrime / m, unit.dPrime / m];
  let [u, v] = [u0, v0];
  return {
    equations: ['uᵢ₊₁ = A·uᵢ + B·u̇ᵢ + C·pᵢ + D·pᵢ₊₁', 'u̇ᵢ₊₁ = A′·uᵢ + B′·u̇ᵢ + C′·pᵢ + D′·pᵢ₊₁'],
    constants: [
      ['A', 'none', A],
      ['B', 'time', B],
      ['C', 'flexibility', C],
      ['D', 'flexibility', D],
      ['A′', 'rate', Ap],
      ['B′', 'none', Bp],
      ['C′', 'mobility', Cp],
      ['D′', 'mobility', Dp],
    ],
    terms: [
      ['Cpᵢ', 'length'],
      ['Dpᵢ₊₁', 'length'],
      ['Bu̇ᵢ', 'length'],
      ['u̇ᵢ', 'velocity'],
      ['Auᵢ', 'length'],
      ['uᵢ', 'length'],
    ],
    next(i) {
      const [p, ahead] = [load(i), load(i + 1)];
      const row = [C * p, D * ahead, B * v, v, A * u, u];
      [u, v] = [A * u + B * v + C * p + D * ahead, Ap * u + Bp * v + Cp * p + Dp * ahead];
      return { row };
    },
  };
}
