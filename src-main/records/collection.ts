import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { cannot, fileProblem } from '@main/projects/file-errors';
import { compareNames } from '@shared/format';
import type { RecordLocation } from '@shared/motions';
import { ProblemError } from '@shared/problems';
import { DEEPEST_ARCHIVE, firstBytes, isZip, openZip, readBytes, unreadable } from './files';
import { MOST_ARCHIVE_BYTES } from './limits';

/** A file that may hold a record. Unpacked, it carries its bytes. */
export interface Found {
  /** Its path, through any archives. */
  name: string;
  /** Absent for what came as bytes. */
  file?: string;
  member?: string;
  bytes?: Uint8Array;
  /** Why it could not be unpacked or listed. */
  problem?: string;
}

const MOST_FILES = 2000;
/** What operating systems and spreadsheets leave beside a user's records, and the projects that use them. */
const isLitter = (path: string): boolean =>
  /(?:^|\/)(?:\.[^./]|__MACOSX\/|~\$|Thumbs\.db$|desktop\.ini$)|\.duhamel$/i.test(path);

class TooMuch extends ProblemError {}

/** Walks folders and archives, within limits that hold for the whole walk. */
class Search {
  readonly found: Found[] = [];
  private entries = 0;
  private unpacked = 0;

  constructor(private readonly root: string) {}

  async path(file: string): Promise<void> {
    const status = await stat(file).catch(cannot('read', file));
    if (status.isDirectory()) return this.folder(file);
    if (status.isFile() && isZip(await firstBytes(file)))
      return this.bytes({ name: file, file }, await readBytes(file));
    this.found.push({ name: file, file });
  }

  async bytes(place: Found, bytes: Uint8Array, depth = 0): Promise<void> {
    const zip = isZip(bytes) && depth < DEEPEST_ARCHIVE ? await this.named(place, () => openZip(bytes)) : undefined;
    if (!zip || zip.isWorkbook) return void this.found.push({ ...place, bytes });
    const files = zip.files.filter(({ path }) => !isLitter(path)).sort((a, b) => compareNames(a.path, b.path));
    this.count(
      files.length,
      files.reduce((sum, { size }) => sum + size, 0),
    );
    for (const { path, unpack } of files) {
      const member = place.member ? `${place.member}/${path}` : path;
      const inner = { name: `${place.name}/${path}`, file: place.file, member };
      await this.attempt(inner, async () => this.bytes(inner, await this.named(inner, unpack), depth + 1));
    }
  }

  private async folder(folder: string): Promise<void> {
    const all = await readdir(folder, { withFileTypes: true }).catch(cannot('list', folder));
    const entries = all.filter(({ name }) => !isLitter(name)).sort((a, b) => compareNames(a.name, b.name));
    this.count(entries.length, 0);
    for (const entry of entries) {
      const file = join(folder, entry.name);
      // A link to a folder may lead in a circle.
      if (entry.isSymbolicLink() && (await stat(file).catch(() => null))?.isDirectory()) continue;
      await this.attempt({ name: file, file }, () => this.path(file));
    }
  }

  private count(entries: number, bytes: number): void {
    this.entries += entries;
    this.unpacked += bytes;
    if (this.entries <= MOST_FILES && this.unpacked <= MOST_ARCHIVE_BYTES) return;
    const excess = this.entries > MOST_FILES ? `${MOST_FILES} files` : `${MOST_ARCHIVE_BYTES / 1e6} MB when unpacked`;
    throw new TooMuch(...fileProblem(`"${this.root}" holds more than ${excess}. Choose a part of it.`).problems);
  }

  private async named<Value>({ name }: Found, action: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await action();
    } catch (error) {
      throw unreadable(name, error);
    }
  }

  /** One bad file does not hide the rest. */
  private async attempt(place: Found, action: () => Promise<void>): Promise<void> {
    await action().catch((error: unknown) => {
      if (!(error instanceof ProblemError) || error instanceof TooMuch) throw error;
      this.found.push({ ...place, problem: error.message });
    });
  }
}

/** The files in a folder or a zip archive, at any depth and in order of name. Any other file is found by itself. */
export async function findRecords(location: RecordLocation): Promise<Found[]> {
  const root = 'file' in location ? location.file : location.name;
  const search = new Search(root);
  await ('file' in location ? search.path(root) : search.bytes({ name: root }, location.bytes));
  if (search.found.length === 0) throw fileProblem(`"${root}" holds no files. Choose a record, or a folder of them.`);
  return search.found;
}
