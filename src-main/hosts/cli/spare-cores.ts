import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { compile } from '@main/engine/kernels/kernel';
import { setTeam } from '@main/engine/kernels/team';
import { Helpers } from '@main/jobs/helpers';
import { bundle } from '../bundle';

const WAITING_FLAGS = ['wasm-lazy-compilation', 'wasm-dynamic-tiering'];

/**
 * V8 optimises a function only once it has been busy, by when much of a command's one run is over. This has it start now,
 * in the background. Its flags hold for the whole process, so this is only for where no other thread is computing.
 */
function optimiseAtOnce(kernels: string[]): void {
  for (const flag of WAITING_FLAGS) setFlagsFromString(`--no-${flag}`);
  try {
    kernels.forEach(compile);
  } finally {
    // Node's own cached code is valid only under the usual flags.
    for (const flag of WAITING_FLAGS) setFlagsFromString(`--${flag}`);
  }
}

/** Lets what this thread computes spread over `threads` in all. With `busyKernels`, those and the helpers get ready now. */
export function useSpareCores(busyKernels?: string[], threads = Infinity): void {
  const spare = Math.min(threads, availableParallelism()) - 1;
  const helpers = new Helpers(bundle.helper, () => spare);
  setTeam(helpers);
  if (!busyKernels || spare < 1) return;
  optimiseAtOnce(busyKernels);
  helpers.expectWork();
}
