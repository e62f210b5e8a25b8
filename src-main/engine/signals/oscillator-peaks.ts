import oscillators from '../kernels/generated/oscillators';
import { Kernel } from '../kernels/kernel';

interface Functions {
  bytesFor(steps: number): number;
  prepare(address: number, steps: number): void;
  findPeaks(omegas: number, count: number, ratio: number, peaks: number): void;
}

/** Of u, of u̇ and of the force s = ω²·u + 2ζω·u̇, for each oscillator. */
export interface Peaks {
  u: Float64Array;
  v: Float64Array;
  s: Float64Array;
}

/** Kept between calls: a new instance costs as much as a short record's spectrum. */
let instance: Kernel<Functions> | undefined;

/**
 * For each damping ratio ζ, the continuous peaks of the oscillators ü + 2ζω·u̇ + ω²·u = p that start at rest. The load
 * is linear between its samples and zero after them. Time is counted in steps of the load.
 */
export function oscillatorPeaks(load: Float64Array, omegas: Float64Array, ratios: number[]): Peaks[] {
  const kernel = (instance ??= new Kernel<Functions>(oscillators));
  const { bytesFor, prepare, findPeaks } = kernel.functions;
  const [steps, count] = [load.length - 1, omegas.length];
  const omegasAt = kernel.store(omegas);
  const peaksAt = kernel.reserve(3 * omegas.byteLength);
  const record = kernel.reserve(bytesFor(steps));
  kernel.doubles(record, load.length).set(load);
  prepare(record, steps);

  const result = ratios.map((ratio) => {
    findPeaks(omegasAt, count, ratio, peaksAt);
    const [u, v, s] = [0, 1, 2].map((row) => kernel.doubles(peaksAt + row * omegas.byteLength, count).slice());
    return { u, v, s };
  });
  kernel.release(omegasAt);
  return result;
}
