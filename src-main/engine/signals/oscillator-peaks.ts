import oscillators from '../kernels/generated/oscillators';
import { TeamKernel, expectSharedWork } from '../kernels/team';

interface Functions {
  bytesFor(steps: number): number;
  findPeaks: unknown;
}

/** Of u, of u̇ and of the force s = ω²·u + 2ζω·u̇, for each oscillator. */
export interface Peaks {
  u: Float64Array;
  v: Float64Array;
  s: Float64Array;
}

/** Work is shared from this many steps of oscillators in all. Each task has its own copy of the record, which must be short. */
const SHARED_FROM = 500_000;
const SHARED_UP_TO_STEPS = 1_000_000;
const TASKS = 4;

/** Kept between calls: a new instance costs as much as a short record's spectrum. */
let instance: TeamKernel<Functions> | undefined;

/**
 * For each damping ratio ζ, the continuous peaks of the oscillators ü + 2ζω·u̇ + ω²·u = p that start at rest. The load
 * is linear between its samples and zero after them. Time is counted in steps of the load.
 */
export function oscillatorPeaks(load: Float64Array, omegas: Float64Array, ratios: number[]): Peaks[] {
  const [steps, count] = [load.length - 1, omegas.length];
  const isShared = steps * count * ratios.length >= SHARED_FROM && steps <= SHARED_UP_TO_STEPS && expectSharedWork();
  const tasks = isShared ? TASKS : 1;
  const kernel = (instance ??= new TeamKernel<Functions>(oscillators, true));
  return kernel.space.lend(() => {
    const [record, omegasAt, ratiosAt] = [load, omegas, Float64Array.from(ratios)].map((array) => kernel.store(array));
    const peaksAt = kernel.reserve(3 * omegas.byteLength * ratios.length);
    const room = kernel.reserve(tasks * kernel.functions.bytesFor(steps));
    kernel.each('findPeaks', tasks, tasks, room, record, steps, omegasAt, count, ratiosAt, ratios.length, peaksAt);
    const row = (index: number): Float64Array => kernel.doubles(peaksAt + index * omegas.byteLength, count).slice();
    return ratios.map((_, k) => ({ u: row(3 * k), v: row(3 * k + 1), s: row(3 * k + 2) }));
  });
}
