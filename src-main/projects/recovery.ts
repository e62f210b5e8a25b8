import { createReadStream, rmSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { z } from 'zod';
import type { UnsavedWork } from '@shared/ipc';
import type { Project } from '@shared/project/project';
import { cannot, fileProblem } from './file-errors';
import { hasEnded, OWNER } from './owner';
import { parseProject } from './parse';
import { replaceFile } from './replace-file';

/** `ID.OWNER.jsonl` while a window has the work open, and `ID.jsonl` once it has let go. */
const NAME = /^([0-9a-f-]{36})(?:\.([0-9a-f]{8}-\d+))?\.jsonl$/;
const TOUCH_EVERY_MS = 20_000;
/** An owner that seems alive but is silent this long is another process with the same number, or another machine's. */
const SILENT_FOR_MS = 90_000;

/** The first line of a file. The project is the second. */
const headingSchema = z.object({
  title: z.string(),
  time: z.number(),
  file: z.string().nullable(),
  /** Of the file that the work started from. */
  stamp: z.string().optional(),
  /** The linked records that the window was allowed to read. */
  records: z.array(z.string()),
});

export type Heading = z.infer<typeof headingSchema>;

const ignore = (): undefined => undefined;

async function readHeading(file: string): Promise<Heading | undefined> {
  const input = createReadStream(file);
  try {
    for await (const line of createInterface({ input })) return headingSchema.parse(JSON.parse(line));
    return undefined;
  } finally {
    input.destroy();
  }
}

/** Copies of unsaved work, in a folder that every running Duhamel shares. Each is offered only once its owner is gone. */
export class RecoveryStore {
  private readonly held = new Set<string>();
  private queue: Promise<unknown> = Promise.resolve();
  private readonly heartbeat = setInterval(() => this.touch(), TOUCH_EVERY_MS).unref();

  constructor(private readonly folder: string) {}

  keep(id: string, heading: Heading, project: Project): Promise<void> {
    return this.inTurn(async () => {
      await mkdir(this.folder, { recursive: true, mode: 0o700 }).catch(cannot('make', this.folder));
      const isNew = !this.held.has(id);
      this.held.add(id);
      await replaceFile(this.ownFile(id), `${JSON.stringify(heading)}\n${JSON.stringify(project)}\n`);
      // A page that lost its connection comes back with the work that was let go for it.
      if (isNew) await this.removeAbandoned(id);
    });
  }

  /** Newest first. A file whose heading cannot be read is passed over. */
  list(): Promise<UnsavedWork[]> {
    return this.inTurn(async () => {
      const found: UnsavedWork[] = [];
      for (const { id, path } of await this.abandoned()) {
        const heading = await readHeading(path).catch(ignore);
        if (heading) found.push({ id, title: heading.title, file: heading.file, time: heading.time });
      }
      return found.sort((a, b) => b.time - a.time);
    });
  }

  /** Makes abandoned work this process's own. Of two that try at once, only one can rename it. */
  take(id: string): Promise<Heading & { project: Project }> {
    return this.inTurn(async () => {
      const gone = (): never => {
        throw fileProblem('That work has been restored or discarded in another window.');
      };
      const { path } = (await this.abandoned()).find((entry) => entry.id === id) ?? gone();
      const [heading, body] = (await readFile(path, 'utf8').catch(gone)).split('\n');
      let work: Heading & { project: Project };
      try {
        work = { ...headingSchema.parse(JSON.parse(heading)), project: parseProject(body) };
      } catch {
        throw fileProblem(`The copy in "${path}" is damaged, or is a newer Duhamel's. It cannot be restored here.`);
      }
      await utimes(path, new Date(), new Date()).catch(ignore);
      await rename(path, this.ownFile(id)).catch(gone);
      this.held.add(id);
      return work;
    });
  }

  /** Lets go of work that is still unsaved, so that it is offered. */
  release(id: string): Promise<void> {
    return this.inTurn(async () => {
      if (this.held.delete(id)) await rename(this.ownFile(id), join(this.folder, `${id}.jsonl`)).catch(ignore);
    });
  }

  /** Removes work that the caller holds: at once, as the program may be about to end, and after any write under way. */
  clear(id: string): Promise<void> {
    try {
      rmSync(this.ownFile(id), { force: true });
    } catch {
      // It is tried again below.
    }
    return this.inTurn(async () => {
      this.held.delete(id);
      await rm(this.ownFile(id), { force: true }).catch(ignore);
    });
  }

  /** Removes work that nobody holds. */
  discard(id: string): Promise<void> {
    return this.inTurn(() => this.removeAbandoned(id));
  }

  close(): void {
    clearInterval(this.heartbeat);
  }

  private ownFile(id: string): string {
    return join(this.folder, `${id}.${OWNER}.jsonl`);
  }

  private inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const done = this.queue.then(work);
    this.queue = done.catch(ignore);
    return done;
  }

  private touch(): void {
    for (const id of this.held) void utimes(this.ownFile(id), new Date(), new Date()).catch(ignore);
  }

  private async abandoned(): Promise<{ id: string; path: string }[]> {
    const found: { id: string; path: string }[] = [];
    for (const name of await readdir(this.folder).catch(() => [])) {
      const [, id, owner] = NAME.exec(name) ?? [];
      const path = join(this.folder, name);
      const status = id ? await stat(path).catch(ignore) : undefined;
      if (!status?.isFile()) continue;
      const isFree =
        owner === OWNER ? !this.held.has(id) : !owner || hasEnded(owner) || Date.now() - status.mtimeMs > SILENT_FOR_MS;
      if (isFree) found.push({ id, path });
    }
    return found;
  }

  private async removeAbandoned(id: string): Promise<void> {
    for (const { path } of (await this.abandoned()).filter((entry) => entry.id === id)) {
      await rm(path, { force: true }).catch(cannot('remove', path));
    }
  }
}
