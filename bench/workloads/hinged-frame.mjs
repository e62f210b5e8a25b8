import { expectAgreement } from '../agreement.mjs';
import { hingedFrame } from '../frame.mjs';
import { averageAcceleration, writeProject } from '../projects.mjs';

const hinge = (k, fy) => ({ type: 'bilinear', k, fy, hardening: 0.003 });

/** In kN and m: 206 hinges and 566 dofs. */
const FRAME = {
  storeys: 20,
  bays: 5,
  span: 6,
  height: 3.5,
  E: 2e8,
  mass: 15,
  column: { A: 0.04, I: 1.5e-3, hinge: hinge(5e6, 1500) },
  girder: { A: 0.013, I: 7e-4, hinge: hinge(1.4e6, 300) },
};
const RAYLEIGH = { mass: 0.1, stiffness: 0.004 };
const [DT, SCALE] = [0.005, 2.5];

export const hingedFrameHistory = {
  target: 10,
  packages: ['openseespy'],
  async prepare({ duhamel, peer, motion: readMotion, repeats, scratch }) {
    const motion = await readMotion();
    const file = writeProject(scratch, 'hinged-frame', {
      model: hingedFrame(FRAME),
      damping: { type: 'rayleigh', ...RAYLEIGH },
      signals: [{ id: 'quake', type: 'samples', ...motion }],
      outputs: [{ id: 'roof', node: `${FRAME.storeys}.0`, dof: 'x', quantity: 'displacement' }],
      analyses: [{ id: 'run', ...averageAcceleration(DT, {}, SCALE) }],
    });
    const steps = Math.round(((motion.values.length - 1) * motion.dt) / DT);
    return {
      ours: () => duhamel('run', file, '--histories').analyses[0],
      theirs: () =>
        peer('frame.py', { frame: FRAME, rayleigh: RAYLEIGH, motion, scale: SCALE, dt: DT, steps, repeats }),
      compare({ outputs, nonlinear }, { roof }) {
        const yielded = nonlinear.springs.filter(({ yieldsAt }) => yieldsAt !== null).length;
        return `${expectAgreement("the roof's displacement", outputs.roof.values, roof, 1e-4)}; ${yielded} hinges yield`;
      },
    };
  },
};
