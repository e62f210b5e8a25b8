import { ProblemError } from '@shared/problems';

const NO_PERMISSION = 'permission is denied. Check who may read and write it, or choose another place';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'part of its path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some space, or choose another disk',
  EDQUOT: 'your share of the disk is full. Free some space, or choose another disk',
  EFBIG: 'the disk does not take a file so large. Choose another disk',
  ELOOP: 'its links lead in a circle. Check the path',
  EBUSY: 'another program is using it. Close it there, and try again',
  ENAMETOOLONG: 'the name is too long. Shorten it',
};

export function fileProblem(message: string): ProblemError {
  return new ProblemError({ code: 'file', message, path: [] });
}

/** The operating system's error in plain words. */
export function failedTo(verb: string, path: string, { code = '', message }: NodeJS.ErrnoException): ProblemError {
  return fileProblem(`Cannot ${verb} "${path}": ${REASONS[code] ?? message}.`);
}

/** The same for `.catch()`. */
export function cannot(verb: string, path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw failedTo(verb, path, error);
  };
}
