import { open, readFile, stat } from 'node:fs/promises';
import { cannot, fileProblem } from '@main/projects/file-errors';
import { ProblemError, badInput } from '@shared/problems';
import { quoted } from './format';
import { MOST_ARCHIVE_BYTES, MOST_BYTES } from './limits';
import type { Packed } from './zip';

/** Some agencies pack each station's archive into one for the event. */
export const DEEPEST_ARCHIVE = 3;

/** Puts the file's name before a reader's refusal. */
export function unreadable(name: string, error: unknown): unknown {
  return error instanceof ProblemError
    ? badInput(`Cannot read "${name}": ${error.message}`, error.problems[0].path)
    : error;
}

export async function firstBytes(file: string): Promise<Uint8Array> {
  const handle = await open(file).catch(cannot('read', file));
  try {
    return (await handle.read(new Uint8Array(4), 0, 4, 0).catch(cannot('read', file))).buffer;
  } finally {
    await handle.close();
  }
}

export async function readBytes(file: string): Promise<Uint8Array> {
  const status = await stat(file).catch(cannot('read', file));
  // A device or a pipe might never end.
  if (!status.isFile()) throw fileProblem(`Cannot read "${file}": it is a folder or a device. Name a file.`);
  // Nor might a file of the system's that claims to be empty.
  if (status.size === 0) return new Uint8Array();
  const most = status.size > MOST_BYTES && isZip(await firstBytes(file)) ? MOST_ARCHIVE_BYTES : MOST_BYTES;
  if (status.size > most) {
    throw fileProblem(`Cannot read "${file}": it is larger than ${most / 1e6} MB. Cut out the part that you need.`);
  }
  return readFile(file).catch(cannot('read', file));
}

export const isZip = ([p, k, third]: Uint8Array): boolean => p === 0x50 && k === 0x4b && (third === 3 || third === 5);

/** The files of a zip archive or a workbook. Most records are text, so the code for these is loaded on demand. */
export async function openZip(bytes: Uint8Array): Promise<{ files: Packed[]; isWorkbook: boolean }> {
  const files = (await import('./zip')).packedFiles(bytes);
  return { files, isWorkbook: files.some(({ path }) => path === 'xl/workbook.xml') };
}

/** `member` is a path in the archive, which may lead through archives inside it. */
export async function unpackMember(bytes: Uint8Array, member: string): Promise<Uint8Array> {
  const { files } = isZip(bytes) ? await openZip(bytes) : { files: [] };
  const file = files.find(({ path }) => path === member) ?? files.find(({ path }) => member.startsWith(`${path}/`));
  if (!file) throw badInput(`there is no ${quoted(member)} in the archive. Check the name.`, ['member']);
  return file.path === member ? file.unpack() : unpackMember(file.unpack(), member.slice(file.path.length + 1));
}
