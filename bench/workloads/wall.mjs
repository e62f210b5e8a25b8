import { expectAgreement } from '../agreement.mjs';
import { RAYLEIGH, WALL, writeWall } from '../wall.mjs';
import { averageAcceleration } from '../projects.mjs';

const PACKAGES = ['openseespy', 'scipy'];
const MODES = 30;
/** OpenSees takes minutes over the whole record, and the same time for each step. */
const TIMED_STEPS = 60;

export const wallHistory = {
  target: 10,
  packages: PACKAGES,
  async prepare({ duhamel, peer, motion: readMotion, scratch }) {
    const motion = await readMotion();
    const file = writeWall(scratch, 'wall-history', WALL, averageAcceleration(motion.dt), motion);
    return {
      ours: () => duhamel('run', file, '--histories').analyses[0],
      theirs: () => peer('wall.py', { wall: WALL, rayleigh: RAYLEIGH, motion, timedSteps: TIMED_STEPS }),
      compare: ({ outputs }, { top }) =>
        expectAgreement("the top's displacement", outputs.top.values.slice(0, top.length), top, 1e-6),
    };
  },
};

export const wallModes = {
  target: 3,
  packages: PACKAGES,
  prepare({ duhamel, peer, repeats, scratch }) {
    const file = writeWall(scratch, 'wall-modes', WALL, { type: 'modal', modes: MODES });
    return {
      ours: () => duhamel('run', file).analyses[0],
      theirs: () => peer('wall.py', { wall: WALL, modes: MODES, repeats }),
      compare: (ours, { frequencies }) =>
        expectAgreement(
          'the frequencies',
          frequencies.flatMap(() => ours.frequencies),
          frequencies.flat(),
          1e-7,
        ),
    };
  },
};
