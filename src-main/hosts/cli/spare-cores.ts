import { availableParallelism } from 'node:os';
import { setTeam } from '@main/engine/kernels/team';
import { Helpers } from '@main/jobs/helpers';
import { bundle } from '../bundle';

/** Lets what this thread computes spread over `threads` in all. */
export function useSpareCores(threads = Infinity): void {
  const spare = Math.min(threads, availableParallelism()) - 1;
  setTeam(new Helpers(bundle.helper, () => spare));
}
