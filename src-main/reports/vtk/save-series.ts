import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { cannot, fileProblem } from '@main/projects/file-errors';
import { replaceFile } from '@main/projects/replace-file';
import type { Series } from './results';
import { collection } from './xml';

const FRAME_NAME = /^frame-\d+\.vtu$/;

/** Writes NAME.pvd, and its frames in NAME.frames beside it. Earlier ones give way only once all the new are written. */
export async function saveSeries(target: string, frames: Series['frames'], signal?: AbortSignal): Promise<void> {
  const { dir, name } = parse(target);
  const folder = join(dir, `${name}.frames`);
  const existed = existsSync(folder);
  if (existed && !(await readdir(folder).catch(cannot('read', folder))).every((file) => FRAME_NAME.test(file)))
    throw fileProblem(`"${folder}" holds files that are not frames. Move them, or export under another name.`);

  const names = frames.map((_, k) => `frame-${String(k).padStart(4, '0')}.vtu`);
  const staging = await mkdtemp(`${folder}-`).catch(cannot('write', target));
  const [fresh, old] = [join(staging, 'new'), join(staging, 'old')];
  const undo: (() => Promise<void>)[] = [];
  async function move(from: string, to: string): Promise<void> {
    await rename(from, to).catch(cannot('write', folder));
    undo.unshift(() => rename(to, from));
  }
  try {
    await mkdir(fresh).catch(cannot('write', folder));
    for (const [k, { content }] of frames.entries()) {
      signal?.throwIfAborted();
      await writeFile(join(fresh, names[k]), content).catch(cannot('write', folder));
    }
    if (existed) await move(folder, old);
    await move(fresh, folder);
    await replaceFile(target, collection(frames.map(({ time }, k) => ({ time, file: `${name}.frames/${names[k]}` }))));
    undo.length = 0;
  } finally {
    for (const step of undo) await step();
    await rm(staging, { recursive: true, force: true });
  }
}
