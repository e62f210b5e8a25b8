import { createHash } from 'node:crypto';
import { hostname } from 'node:os';

// Folders can be shared between machines, where a process number alone says nothing.
const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

/** Goes into the name of a file that this process is working on. */
export const OWNER = `${MACHINE}-${process.pid}`;

/** False too where there is no telling, as for a process on another machine. */
export function hasEnded(owner: string): boolean {
  const [machine, pid] = owner.split('-');
  if (machine !== MACHINE) return false;
  try {
    // Signal 0 only asks whether the process is there.
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
