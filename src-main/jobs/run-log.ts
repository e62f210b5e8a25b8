import { appendFileSync, mkdirSync } from 'node:fs';
import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { cannot, failedTo } from '@main/projects/file-errors';
import type { RunSummary } from '@shared/study-results';

const KEPT_DAYS = 60;
const CACHED_NAME = /^[0-9a-f]{64}\.jsonl$/;

/** Finished runs by the hash of their inputs, in a file of one JSON line each. A line that a kill cut short is ignored. */
export class RunLog {
  readonly runs = new Map<string, RunSummary>();
  /** Why runs could not be kept, if they could not. */
  failure?: unknown;

  /** Without a file it keeps nothing beyond its own life. */
  constructor(private readonly file?: string) {}

  static async open(file?: string): Promise<RunLog> {
    const log = new RunLog(file);
    if (file) await log.read(file).catch(() => {});
    return log;
  }

  async read(file: string): Promise<void> {
    for (const line of (await readFile(file, 'utf8').catch(cannot('read', file))).split('\n')) {
      try {
        const { hash, run } = JSON.parse(line);
        if (typeof hash === 'string' && typeof run.ending === 'string' && run.peaks && Array.isArray(run.warnings))
          this.runs.set(hash, run);
      } catch {
        continue;
      }
    }
  }

  /** It writes before it returns: a study on one thread never pauses, so a queued write would wait until the end. */
  add(hash: string, run: RunSummary): void {
    const { file } = this;
    this.runs.set(hash, run);
    if (!file) return;
    try {
      mkdirSync(dirname(file), { recursive: true });
      // Each line starts with its own line break, so that it never joins one that was cut short.
      appendFileSync(file, `\n${JSON.stringify({ hash, run })}`);
    } catch (error) {
      this.failure = failedTo('write', file, error as NodeJS.ErrnoException);
    }
  }
}

/** The log of one model in the cache. Those that have not been used for long are removed. */
export async function openCached(folder: string | undefined, modelHash: string): Promise<RunLog> {
  if (!folder) return new RunLog();
  const [file, now] = [join(folder, `${modelHash}.jsonl`), new Date()];
  await utimes(file, now, now).catch(() => {});
  const names = (await readdir(folder).catch(() => [])).filter((name) => CACHED_NAME.test(name));
  const prune = async (path: string): Promise<unknown> =>
    now.getTime() - (await stat(path)).mtimeMs > KEPT_DAYS * 86_400_000 && rm(path);
  await Promise.allSettled(names.map((name) => prune(join(folder, name))));
  return RunLog.open(file);
}
