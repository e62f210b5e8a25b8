import { ProblemError } from './problems';

const MOST_PROJECT_BYTES = 256e6;

/** Asked before a project's file is read, and before one is written that could not be read again. */
export function checkProjectSize(verb: 'open' | 'save', name: string, bytes: number): void {
  if (bytes <= MOST_PROJECT_BYTES) return;
  const message =
    `Cannot ${verb} "${name}": it is larger than the ${MOST_PROJECT_BYTES / 1e6} MB that a project may be. ` +
    'Link long records instead of embedding them.';
  throw new ProblemError({ code: 'file', message, path: [] });
}
