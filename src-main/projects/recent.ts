import envPaths from 'env-paths';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { PROJECT_EXTENSION } from '@shared/files';
import type { RecentFile } from '@shared/ipc';
import { replaceFile } from './replace-file';

const MOST_RECENT_FILES = 10;

const recentSchema = z.array(z.object({ file: z.string(), title: z.string() }));

export function settingsFolder(): string {
  return process.env.DUHAMEL_SETTINGS_DIR || envPaths('Duhamel', { suffix: '' }).config;
}

/** Inside the settings' folder where that is given, so that one setting moves all that Duhamel keeps. */
export function cacheFolder(): string {
  const { DUHAMEL_SETTINGS_DIR: given } = process.env;
  return join(given || envPaths('Duhamel', { suffix: '' }).cache, 'runs');
}

/** A convenience only: a list that cannot be read or written never stops a project from opening or saving. */
export class RecentFiles {
  private readonly file: string;

  constructor(private readonly folder: string) {
    this.file = join(folder, 'recent.json');
  }

  /** Newest first. A file that is out of reach is hidden but remembered, as its disk may come back. */
  list(): RecentFile[] {
    return this.read().filter(({ file }) => existsSync(file));
  }

  async add(file: string, title: string | undefined): Promise<void> {
    const others = this.read().filter((entry) => entry.file !== file);
    const entries = [{ file, title: title || basename(file, PROJECT_EXTENSION) }, ...others];
    try {
      await mkdir(this.folder, { recursive: true });
      await replaceFile(this.file, JSON.stringify(entries.slice(0, MOST_RECENT_FILES), null, 2));
    } catch {
      // The project itself is safe.
    }
  }

  private read(): RecentFile[] {
    try {
      return recentSchema.parse(JSON.parse(readFileSync(this.file, 'utf8')));
    } catch {
      return [];
    }
  }
}
