import { describe, expect, it } from 'vitest';
import { sampleFormula, strayBetweenSamples } from '@main/engine/signals/formula';

const sample = (formula) => Array.from(sampleFormula(formula, 0.1, 5));

describe('sampleFormula', () => {
  it.each([
    ['10*sin(pi*t/0.6)', (t) => 10 * Math.sin((Math.PI * t) / 0.6)],
    ['2 t - -t^2 + e^t', (t) => 2 * t + t * t + Math.exp(t)],
    ['max(t, 0.1, 0.2) + log(8, 2)', (t) => Math.max(t, 0.2) + 3],
    ['t > 0 ? sin(t)/t : 1', (t) => (t > 0 ? Math.sin(t) / t : 1)],
  ])('works out %s', (formula, expected) => {
    sample(formula).forEach((value, i) => expect(value).toBeCloseTo(expected(i / 10), 12));
  });

  it('lets no rounding error move an edge', () => {
    expect(sample('t <= 0.3')).toEqual([1, 1, 1, 1, 0]);
    expect(sample('0.1 < t <= 0.3')).toEqual([0, 0, 1, 1, 0]);
    expect(sample('ceil(t/0.1)')).toEqual([0, 1, 2, 3, 4]);
    expect(sample('t mod 0.1 == 0 and not (t > 0.35)')).toEqual([1, 1, 1, 1, 0]);
  });

  it.each([
    ['1/(t - 0.2)', /t = 0.2 s/],
    ['sqrt(0.25 - t)', /t = 0.3 s/],
    ['sqrt(-1) > 0 ? 1 : 2', /t = 0 s/],
    ['sin(x)', /"x"/],
    ['sin(0,5)', /2 arguments/],
    ['t(1 - t)', /t\*\(/],
    ['sin(t', /cannot be read/],
    [' ', /empty/],
  ])('says what is wrong with "%s"', (formula, message) => expect(() => sample(formula)).toThrow(message));

  // prettier-ignore
  it.each([
    'evaluate("1")', 'import({})', 'sin.constructor("return 1")()', 'constructor', 'toString(1)', 'f(x) = f(x)', 't = 1',
    '1:1e12', '1e9!', 'zeros(1e9, 1e9)', '[1, 2]', '"text"', '1; 2', '('.repeat(3999), '1+'.repeat(9000) + '1',
  ])('refuses all that is not arithmetic (%#)', (formula) => {
    expect(() => sample(formula)).toThrow(expect.objectContaining({ problems: [expect.objectContaining({ path: ['expression'] })] }));
  });

  it('refuses work that would take minutes', () => {
    expect(() => sampleFormula('t+'.repeat(500) + 't', 1, 5e6)).toThrow(/too long/);
  });
});

describe('strayBetweenSamples', () => {
  const stray = (formula) => strayBetweenSamples(formula, { dt: 0.01, values: sampleFormula(formula, 0.01, 101) });

  it('is zero for a line, and large for a sine that the samples alias', () => {
    expect(stray('3*t - 1')).toBeLessThan(1e-12);
    expect(stray('sin(2*pi*100*t)')).toBeGreaterThan(1);
  });
});
