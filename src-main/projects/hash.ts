import { createHash } from 'node:crypto';
import type { Series } from '@shared/motions';
import type { Project } from '@shared/project/project';
import { originalOf } from './signal-sources';

function sorted(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** SHA-256 of a JSON value, whatever the order of its keys. */
export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value, sorted)).digest('hex');
}

export function seriesHash({ dt, values }: Series): string {
  return createHash('sha256').update(`${dt} `).update(values).digest('hex');
}

/** Ties a report to its project. A linked record counts by its samples, not its path, and the title block not at all. */
export async function projectHash({ $schema, report, ...project }: Project, file: string | null): Promise<string> {
  const signals = await Promise.all(
    (project.signals ?? []).map(async (signal) =>
      signal.type === 'file'
        ? { ...signal, path: await originalOf(signal, project.units, file).then(seriesHash, () => 'unreadable') }
        : signal,
    ),
  );
  return hashOf({ ...project, signals });
}
