/* global requestAnimationFrame, KeyboardEvent, WheelEvent */
import { averageAcceleration, writeProject } from '../projects.mjs';
import { WALL, writeWall } from '../wall.mjs';
import { inWindow } from '../window.mjs';

const FRAMES = 120;
const WALL_STEPS = 300;
const POINTS = 100_000;

/** In the page: makes one move before each frame, and returns the milliseconds from each frame to the next. */
async function timeFrames(element, { move, count }) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const [clientX, clientY] = [left + width / 2, top + height / 2];
  const way = (frame) => (Math.floor(frame / 4) % 2 ? -1 : 1);
  const wheel = (deltas) => new WheelEvent('wheel', { clientX, clientY, cancelable: true, ...deltas });
  const moves = {
    zoom: (frame) => wheel({ deltaY: -60 * way(frame) }),
    slide: (frame) => wheel({ deltaX: 10 * way(frame) }),
    pan: (frame) => new KeyboardEvent('keydown', { key: way(frame) > 0 ? 'ArrowLeft' : 'ArrowRight' }),
    scrub(frame) {
      element.value = Math.round((element.max * frame) / count);
      return new Event('input');
    },
  };
  const stamps = [];
  for (let frame = 0; frame <= count; frame++) {
    await new Promise(requestAnimationFrame);
    stamps.push(performance.now());
    element.dispatchEvent(moves[move](frame));
  }
  return stamps.slice(1).map((stamp, k) => stamp - stamps[k]);
}

async function line(name, target, move) {
  const times = (await target.evaluate(timeFrames, { move, count: FRAMES })).sort((a, b) => a - b);
  const at = (share) => `${times[Math.ceil(share * times.length) - 1].toFixed(1)} ms`;
  return `${name.padEnd(14)} median ${at(0.5)}, 95th percentile ${at(0.95)}`;
}

/** Runs the project's analysis, and returns the seconds from opening Playback to its first picture. */
async function openPlayback(page, picture) {
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByRole('tab', { name: 'Playback' }).click();
  const start = performance.now();
  await page.getByRole('img', { name: picture }).waitFor();
  return (performance.now() - start) / 1000;
}

async function meshLines(page) {
  const seconds = await openPlayback(page, 'Von Mises stress at');
  const drawing = page.getByRole('img', { name: 'Von Mises stress at' });
  const thinning = await page.getByRole('note', { name: 'Steps drawn' }).innerText();
  return [
    `mesh           ${(WALL.columns * WALL.rows).toLocaleString('en-US')} elements with stress contours, ${WALL_STEPS} steps`,
    `               ready in ${seconds.toFixed(1)} s. ${thinning}`,
    await line('  scrub', page.getByRole('slider', { name: 'Step' }), 'scrub'),
    await line('  pan', drawing, 'pan'),
    await line('  zoom', drawing, 'zoom'),
  ];
}

async function historyLines(page) {
  await openPlayback(page, 'Deformed shape at');
  const chart = page.getByRole('img', { name: 'against Time' });
  const lines = [
    `history        ${POINTS.toLocaleString('en-US')} points`,
    await line('  scrub', page.getByRole('slider', { name: 'Step' }), 'scrub'),
    await line('  zoom', chart, 'zoom'),
  ];
  await chart.press('+');
  return [...lines, await line('  pan', chart, 'slide')];
}

/** The time from frame to frame in the window, of which 16.7 ms is the least. It has no peer. */
export const frames = {
  async report({ motion: readMotion, scratch }) {
    const motion = await readMotion();
    const analysis = averageAcceleration(motion.dt, { duration: WALL_STEPS * motion.dt });
    const wall = writeWall(scratch, 'frames-mesh', WALL, analysis, motion);
    const storey = { mass: 100, height: 3, law: { type: 'elastic', k: 100_000 } };
    const building = writeProject(scratch, 'frames-history', {
      model: { kind: 'shear-building', storeys: Array(10).fill(storey) },
      damping: { type: 'modal', ratio: 0.05 },
      signals: [{ id: 'quake', type: 'samples', dt: motion.dt, values: motion.values }],
      analyses: [{ id: 'run', ...averageAcceleration((motion.dt * (motion.values.length - 1)) / POINTS) }],
    });
    return [...(await inWindow(wall, scratch, meshLines)), ...(await inWindow(building, scratch, historyLines))];
  },
};
