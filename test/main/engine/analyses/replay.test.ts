import { describe, expect, it } from 'vitest';
import { recordEnvelope, spectrumEnvelope } from '@main/engine/analyses/replay/envelope';
import { recordFrames, thinSteps } from '@main/engine/analyses/replay/frames';
import { SPRING_STATES } from '@shared/frames';
import { building, gap, history, oscillator, projectOf, sampled, signalsOf } from '../../../support/engine';

function prepared(fields, analysis): [any, any] {
  const project = projectOf({ ...fields, analyses: [{ id: 'run', ...analysis }] });
  return [project.analyses[0], { project, signals: signalsOf(project), warnings: [], onProgress() {} }];
}

const KICK = [{ node: '1', dof: 'x', velocity: 1 }];
const beam = (nodes) => ({
  kind: 'plane',
  materials: [{ id: 'm', E: 2e8 }],
  sections: [{ id: 's', A: 0.003, I: 9e-6 }],
  nodes,
  elements: [{ id: 'b', type: 'beam', nodes: ['i', 'j'], material: 'm', section: 's' }],
});

describe('frames', () => {
  const free = prepared(
    { model: oscillator(2 * Math.PI) },
    history('piecewise-exact', 0.01, { duration: 10, initial: KICK }),
  );
  const extent = { dt: 0.01, steps: 1000 };

  it('keeps within its bytes, and holds u = sin t at the steps that it names', () => {
    const budget = { bytes: 600, frames: 1000 };
    const { steps, displacement, elements } = recordFrames(
      ...free,
      extent,
      { quantities: ['force'], keep: [157] },
      budget,
    );
    expect(steps.byteLength + displacement.x!.byteLength + elements.force!.byteLength).toBeLessThanOrEqual(600);
    expect([...steps]).toEqual(expect.arrayContaining([0, 157, 1000]));
    expect(
      gap(
        displacement.x!,
        Array.from(steps, (step) => Math.sin(0.01 * step)),
      ),
    ).toBeLessThan(1e-7);
  });

  it('has every step of a window, and stops at the end of the run', () => {
    const { steps, stride } = recordFrames(...free, extent, { quantities: [], window: [998, 5000] });
    expect([[...steps], stride]).toEqual([[998, 999, 1000], 1]);
  });

  it('never thins to more than it may hold', () => {
    for (let last = 0; last < 60; last++) {
      for (let most = 4; most < 12; most++) {
        expect(thinSteps([0, last], most, [1, 2, 3, 5, 7, 11, 13]).steps.length).toBeLessThanOrEqual(most);
      }
    }
  });

  it('lights a spring from its yield until it turns back', () => {
    // With m = k = 1, fy = 0.5 and a kick of 1, it yields at π/6 and stops √3 later.
    const model = building({ mass: 1, height: 3, law: { type: 'bilinear', k: 1, fy: 0.5, hardening: 0 } });
    const asked = prepared({ model }, history('average-acceleration', 0.01, { duration: 3, initial: KICK }));
    const { states } = recordFrames(...asked, { dt: 0.01, steps: 300 }, { quantities: [] });
    const { yielding, yielded } = SPRING_STATES;
    expect([states.indexOf(yielding), states.lastIndexOf(yielding), states[300]]).toEqual([53, 226, yielded]);
  });
});

describe('envelopes', () => {
  it('follows a load along a member that varies in time, on top of gravity', () => {
    // A massless simple beam has wL²/8 = 4.5w at every instant, for w = 2 + 3·sin 2πt.
    const model = beam([
      { id: 'i', x: 0, y: 0, fix: ['x', 'y'] },
      { id: 'j', x: 6, y: 0, fix: ['y'], mass: { x: 1 } },
    ]);
    const fields = {
      model,
      loadCases: [{ id: 'w', loads: [{ type: 'distributed', element: 'b', direction: 'y', value: -1 }] }],
      gravity: { cases: [{ case: 'w', scale: 2 }] },
      signals: [sampled('wave', 0.01, 1, (t) => Math.sin(2 * Math.PI * t))],
    };
    const excitations = [{ type: 'load-case', case: 'w', signal: 'wave', scale: 3 }];
    const asked = prepared(fields, history('average-acceleration', 0.01, { excitations }));
    const { moment, shear } = recordEnvelope(...asked, { dt: 0.01, steps: 100 }).diagrams;
    const found = [moment.highest[10], moment.lowest[10], moment.highest[0], shear.highest[0], shear.lowest[20]];
    expect(gap(found, [22.5, -4.5, 0, 15, -15])).toBeLessThan(1e-9);
  });

  it('combines a spectrum along a member, so that a column in double curvature has no moment at mid-height', () => {
    const model = beam([
      { id: 'i', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'j', x: 0, y: 3, fix: ['y', 'rz'], mass: { x: 2 } },
    ]);
    const spectrum = { type: 'table', periods: [0, 4], values: [1, 1] };
    const analysis = { type: 'response-spectrum', modes: 1, direction: 'x', combination: 'srss', spectrum };
    const { highest } = spectrumEnvelope(...prepared({ model }, analysis)).diagrams.moment;
    expect(gap([highest[0], highest[5], highest[10], highest[20]], [3, 1.5, 0, 3])).toBeLessThan(1e-9);
  });
});
