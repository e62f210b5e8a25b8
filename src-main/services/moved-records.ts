import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { dirname, isAbsolute, relative, resolve as resolveAnywhere } from 'pathe';
import { shareRefusal } from '@main/projects/shares';
import type { RequestOf, ResponseOf } from '@shared/ipc';
import type { FileAccess } from './file-access';

const isFile = async (path: string): Promise<boolean> => (await stat(path).catch(() => null))?.isFile() ?? false;

/**
 * Finds the missing records that lie, from the one that the user has located, where they lay before. A like name
 * elsewhere is not enough: many records are called "acc.txt", and the wrong one would give wrong results unnoticed.
 */
export async function findMovedRecords(
  access: FileAccess,
  { paths, file, from, to }: RequestOf<'record.relocate'>,
): Promise<ResponseOf<'record.relocate'>> {
  access.assertChosen(to);
  // By pathe, as the project may have come from another operating system.
  const oldPlace = (path: string): string => resolveAnywhere(dirname(file ?? '/'), path);
  const found: ResponseOf<'record.relocate'> = [];
  for (const path of new Set(paths)) {
    const named = resolve(dirname(file ?? '.'), path);
    const isNamed = !shareRefusal(path, file) && access.mayRead(named);
    if (path === from || (isNamed && (await isFile(named)))) continue;
    const way = relative(dirname(oldPlace(from)), oldPlace(path));
    // Only a project that was opened from a file can lead out of the folder that the user has shown.
    if (isAbsolute(way) || (way.startsWith('../') && !isNamed)) continue;
    const moved = resolve(dirname(to), way);
    if (!(await isFile(moved))) continue;
    access.allowRecord(moved);
    found.push({ path, moved });
  }
  return found;
}
