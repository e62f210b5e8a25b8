import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { duhamel, duhamelWithMemory } from '../sides.mjs';
import { WALL, writeWall } from '../wall.mjs';
import { averageAcceleration } from '../projects.mjs';

const LARGE_WALL = { ...WALL, columns: 316, rows: 632 };
const SMALL_PROJECT = fileURLToPath(new URL('../../examples/five-storeys.duhamel', import.meta.url));

const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

function fastest(repeats, task) {
  const times = Array.from({ length: repeats }, () => {
    const start = performance.now();
    task();
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

/** How time and memory grow with the dofs and the steps. It has no peer. */
export const growth = {
  async report({ motion: readMotion, repeats, scratch }) {
    const motion = await readMotion();
    function measure(wall, steps) {
      const file = writeWall(
        scratch,
        'growth',
        wall,
        averageAcceleration(motion.dt, { duration: steps * motion.dt }),
        motion,
      );
      const runs = Array.from({ length: repeats }, () => duhamelWithMemory('run', file));
      return {
        steps,
        seconds: Math.min(...runs.map(({ analyses }) => analyses[0].seconds)),
        bytes: Math.max(...runs.map(({ bytes }) => bytes)),
      };
    }
    // The difference between two lengths of run leaves out the assembly and the factorisation.
    const perStep = (short, long) => (long.seconds - short.seconds) / (long.steps - short.steps);
    const [start, short, long] = [10, 160, 1510].map((steps) => measure(WALL, steps));
    const [largeStart, large] = [10, 310].map((steps) => measure(LARGE_WALL, steps));
    const [step, largeStep] = [perStep(start, long), perStep(largeStart, large)];
    const overhead =
      fastest(5 * repeats, () => duhamel('run', SMALL_PROJECT)) -
      fastest(5 * repeats, () => spawnSync(process.execPath, ['-e', '']));
    return [
      `10× dofs   ${(largeStep / step).toFixed(1)}× a step: ${(1000 * largeStep).toPrecision(3)} against ${(1000 * step).toPrecision(3)} ms (at most 15×)`,
      `           ${megabytes(large.bytes)} (under 2,000 MB)`,
      `10× steps  ${((long.seconds - start.seconds) / (short.seconds - start.seconds)).toFixed(1)}× the time in steps; ${megabytes(long.bytes)} against ${megabytes(short.bytes)}`,
      `start      ${overhead.toFixed(2)} s more than a bare node for the five-storey example (at most 0.3 s)`,
    ];
  },
};
