// Not write-file-atomic: it takes the short write of a disk that fills up for a whole one, and puts it in place.
import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { access, constants, open, readdir, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { cannot, fileProblem } from './file-errors';
import { hasEnded, OWNER } from './owner';

const TEMPORARY = /^\.duhamel-([0-9a-f]{8}-\d+)-[0-9a-f]{8}\.tmp$/;
const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

type Content = string | Uint8Array;

/** The last write that was asked for, by file, so that writes land in order. */
const underWay = new Map<string, Promise<void>>();
const ignore = (): undefined => undefined;

/** Where a link leads, even if nothing is there yet. */
async function targetOf(file: string): Promise<string> {
  try {
    return await realpath(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const link = await readlink(file).catch(ignore);
    return link === undefined ? file : targetOf(resolve(await realpath(dirname(file)), link));
  }
}

/** What a process that was killed while writing has left in the folder. */
async function removeStrays(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const owner = TEMPORARY.exec(name)?.[1];
    if (!owner) continue;
    const file = join(folder, name);
    if (hasEnded(owner) || Date.now() - (await stat(file)).mtimeMs > ABANDONED_AFTER_MS) await rm(file);
  }
}

async function writeWhole(file: string, content: Content, like: Stats | undefined): Promise<void> {
  const handle = await open(file, 'wx', like?.mode);
  try {
    await handle.writeFile(content);
    // Some file systems have no owners or modes, and only root may give a file away.
    if (like) await handle.chown(like.uid, like.gid).catch(() => handle.chown(-1, like.gid).catch(ignore));
    if (like) await handle.chmod(like.mode).catch(ignore);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

async function replace(file: string, content: Content, verb: string): Promise<void> {
  const refuse = cannot(verb, file);
  const old = await stat(file).catch(ignore);
  if (old && !old.isFile()) throw fileProblem(`Cannot ${verb} "${file}": it is a folder or a device. Name a file.`);
  // Replacing by a rename would pass over a file's being read-only.
  if (old) await access(file, constants.W_OK).catch(refuse);
  const target = await targetOf(file).catch(refuse);
  await removeStrays(dirname(target)).catch(ignore);

  const temporary = join(dirname(target), `.duhamel-${OWNER}-${randomBytes(4).toString('hex')}.tmp`);
  try {
    await writeWhole(temporary, content, old);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(ignore);
    refuse(error as NodeJS.ErrnoException);
  }
}

/** The file is replaced in one step, so a failure or a kill leaves the old one whole. A link to it stays a link. */
export function replaceFile(file: string, content: Content, verb = 'write'): Promise<void> {
  const key = resolve(file);
  const written: Promise<void> = Promise.resolve(underWay.get(key))
    .catch(ignore)
    .then(() => replace(file, content, verb))
    .finally(() => underWay.get(key) === written && underWay.delete(key));
  underWay.set(key, written);
  return written;
}
