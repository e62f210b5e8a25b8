import fc from 'fast-check';
import { expect, test } from 'vitest';
import { syntheticMotion } from '@main/engine/signals/synthetic';
import { convertUnits } from '@shared/project/convert-units';
import { building, gap, ground, history, motionOf, projectOf, run } from '../support/engine';
import { frame, member } from '../support/planes';

const RUNS = Number(process.env.DUHAMEL_PROPERTY_RUNS ?? 40);

const between = (min, max) => fc.integer({ min: 0, max: 100 }).map((step) => min * (max / min) ** (step / 100));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const laws = (k, fy) =>
  fc
    .tuple(
      fc.record({ k, fy, hardening: fc.constantFrom(0, 0, 0.001, 0.05) }),
      fc.oneof(
        fc.constant({ type: 'bilinear' }),
        fc.constant({ type: 'menegotto-pinto' }),
        fc.record({ type: fc.constant('bouc-wen'), exponent: between(1, 10), beta: between(0.3, 1) }),
        fc.record({ type: fc.constant('peak-oriented'), degradation: fc.constantFrom(0, 0.4, 0.8) }),
        fc.record({ type: fc.constant('flag'), dissipation: fc.constantFrom(0, 0.5, 1) }),
      ),
    )
    .map(([common, own]) => ({ ...common, ...own }));
const dampers = fc.record({ c: between(20, 3000), exponent: fc.constantFrom(0.2, 0.2, 0.35, 0.6, 1, 1.8) });

const buildings = fc
  .array(
    fc.record({
      mass: between(20, 300),
      height: fc.constant(3),
      law: laws(between(2e4, 2e6), between(200, 3000)),
      damper: maybe(dampers),
    }),
    {
      minLength: 1,
      maxLength: 8,
    },
  )
  .map((storeys) => ({ model: building(...storeys), top: String(storeys.length) }));

/** Hinges at every end, so that whole joints yield, with a damper in the first storey and a wall to pound against. */
const frames = fc
  .record({
    bays: fc.integer({ min: 1, max: 2 }),
    storeys: fc.integer({ min: 1, max: 3 }),
    massMatrix: fc.constantFrom('lumped', 'consistent'),
    column: laws(between(1e5, 1e9), between(80, 400)),
    girder: laws(between(1e5, 1e9), between(80, 400)),
    brace: maybe(laws(between(1e4, 1e6), between(50, 500))),
    damper: maybe(dampers),
    contact: maybe(between(1e4, 1e6)),
  })
  .map(({ bays, storeys, massMatrix, column, girder, brace, damper, contact }) => {
    const model = frame(bays, storeys, [6, 3], { massMatrix });
    for (const node of model.nodes) node.mass = { x: 20, y: 20 };
    for (const element of model.elements)
      element.hinges = element.id[0] === 'c' ? { i: column, j: column } : { i: girder, j: girder };
    if (brace) model.elements.push(member('brace', '0.0', '1.1', { type: 'truss', law: brace }));
    const link = (id, more) => model.elements.push({ id, type: 'link', nodes: ['0.0', '1.0'], dof: 'x', ...more });
    if (damper) link('damper', { damper });
    if (contact) link('wall', { law: { type: 'gap', k: contact, gap: 0.01, side: 'both' } });
    return { model, top: `${storeys}.0`, hasContact: contact !== undefined };
  });

const shaken = fc.record({
  structure: fc.oneof(buildings, frames),
  seed: fc.nat(1000),
  pga: between(0.1, 1.5),
  damping: maybe(fc.constant({ type: 'rayleigh', mass: 0.4, stiffness: 0.002 })),
});

function projectFor({ structure: { model, top }, seed, pga, damping }) {
  const { dt, values } = syntheticMotion({ seed, pga, duration: 4, dt: 0.02 } as any);
  const signals = [{ id: 'quake', type: 'samples', dt, values: [...values] }];
  return projectOf({ model, damping, signals, outputs: [motionOf('top', top)] });
}

test('random models run to the end on the default settings, and their energies balance', () => {
  fc.assert(
    fc.property(shaken, fc.constantFrom(0.02, 0.005), (sample: any, dt) => {
      const { steps, energy, nonlinear } = run(
        projectFor(sample),
        history('average-acceleration', dt, { excitations: [ground()] }),
      );
      expect(steps).toBe(4 / dt);
      // What a step makes of an impact, and the work in a step that was cut, are approximations of their own.
      const isExact = !sample.structure.hasContact && nonlinear.iterations.cutSteps === 0;
      if (isExact) expect(energy.imbalance).toBeLessThan(1e-6);
      expect(nonlinear.iterations.cutSteps).toBeLessThan(steps / 20);
    }),
    { seed: 11, endOnFailure: true, numRuns: 2 * RUNS },
  );
});

test('at a fine step every method agrees, and balances its energies', () => {
  const methods = [
    { name: 'hht', alpha: -0.1 },
    { name: 'generalised-alpha', rhoInfinity: 0.7 },
  ];
  fc.assert(
    fc.property(
      shaken,
      fc.constantFrom(...methods),
      fc.constantFrom('newton', 'modified-newton'),
      (sample: any, method, iteration) => {
        const project = projectFor({ ...sample, damping: { type: 'rayleigh', mass: 0.8, stiffness: 0.002 } });
        const settings = { excitations: [ground()], duration: 2 };
        const other = run(project, history(method, 0.001, { ...settings, iteration: { method: iteration } }));
        expect(other.energy.imbalance).toBeLessThan(0.02);
        expect(
          gap(other.values('top'), run(project, history('average-acceleration', 0.001, settings)).values('top')),
        ).toBeLessThan(0.05);
      },
    ),
    { seed: 12, endOnFailure: true, numRuns: RUNS / 4 },
  );
});

test('the units change neither the result nor the iteration', () => {
  fc.assert(
    fc.property(shaken, (sample: any) => {
      const analysis = {
        id: 'run',
        ...history('average-acceleration', 0.01, { excitations: [ground()], duration: 2 }),
      };
      const project = { ...projectFor(sample), analyses: [analysis] };
      const other = convertUnits(project, { force: 'N', length: 'mm' });
      other.signals = project.signals.map((signal) => ({
        ...signal,
        values: signal.values.map((value) => 1000 * value),
      }));
      const [metres, millimetres] = [project, other].map((each) => run(each, analysis));
      expect(
        gap(
          millimetres.values('top'),
          metres.values('top').map((value) => 1000 * value),
        ),
      ).toBeLessThan(1e-5);
      expect(millimetres.nonlinear.iterations.total / metres.nonlinear.iterations.total).toBeCloseTo(1, 1);
    }),
    { seed: 13, endOnFailure: true, numRuns: RUNS / 2 },
  );
});

test('random models are pushed to their target, with the base shear in balance', () => {
  const patterns = fc.constantFrom('uniform', 'triangular', 'first-mode');
  fc.assert(
    fc.property(
      fc.oneof(buildings, frames),
      patterns,
      fc.constantFrom(0.15, -0.15),
      ({ model, top }: any, pattern, target) => {
        const outputs = [motionOf('top', top), { id: 'V', quantity: 'base-shear', direction: 'x' }];
        const result = run(
          { model, outputs },
          { type: 'pushover', pattern, direction: 'x', node: top, target, steps: 30 },
        );
        expect(result.outputs.top.final).toBeCloseTo(target, 8);
        expect(gap(result.outputs.V.values, result.baseShears)).toBeLessThan(1e-6);
      },
    ),
    { seed: 14, endOnFailure: true, numRuns: RUNS },
  );
});
