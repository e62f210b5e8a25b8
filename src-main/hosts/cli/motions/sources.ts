import { resolve } from 'node:path';
import { openProject } from '@main/projects/open';
import { sampleSignals } from '@main/projects/signals';
import { parseNumber } from '@main/records/numbers';
import { channelOf } from '@main/records/read-record';
import { inMetres } from '@main/services/signals';
import { PROJECT_EXTENSION } from '@shared/files';
import type { Accelerogram, Series } from '@shared/motions';
import { badInput } from '@shared/problems';
import type { RecordSource } from '@shared/project/signals';
import { readCollection, readFlagged, type RecordFlags } from '../record-files';
import { badFlag } from '../flags';

export interface SourceFlags extends RecordFlags {
  channel?: string;
}

/** In m/s². */
export interface Motion extends Series {
  /** As it was asked for. */
  file: string;
  source?: RecordSource;
  warnings: string[];
  /** On the first motion of a folder or an archive: why its other files were not read. */
  leftOut?: string[];
}

/** "site.duhamel#quake" names an item of a project. */
export function projectItem(argument: string): { file: string; id?: string } | undefined {
  const end = argument.toLowerCase().indexOf(`${PROJECT_EXTENSION}#`) + PROJECT_EXTENSION.length;
  if (end >= PROJECT_EXTENSION.length) return { file: argument.slice(0, end), id: argument.slice(end + 1) };
  return argument.toLowerCase().endsWith(PROJECT_EXTENSION) ? { file: argument } : undefined;
}

/** Without an id, the only one that there is. */
export function chooseItem<Item extends { id: string }>(
  noun: string,
  { file, id }: { file: string; id?: string },
  items: Item[] = [],
): Item {
  const found = id === undefined && items.length === 1 ? items[0] : items.find((item) => item.id === id);
  if (found) return found;
  if (items.length === 0) throw badInput(`"${file}" has no ${noun}. Add one to it.`);
  const fault = id === undefined ? `more than one ${noun}` : `no ${noun} "${id}"`;
  throw badInput(
    `"${file}" has ${fault}. Name one as ${file}#ID, from ${items.map((item) => `"${item.id}"`).join(', ')}.`,
  );
}

function channelTaker(flags: SourceFlags): (record: Accelerogram) => Omit<Motion, 'file'> {
  const channel = parseNumber(flags.channel ?? '1');
  if (!Number.isInteger(channel)) throw badFlag('channel', flags.channel!, 'a whole number, counted from 1');
  return (record) => {
    const { dt, values, source } = channelOf(record, channel);
    return { dt, values, source, warnings: record.warnings };
  };
}

/** A channel of a record, or a project's signal with its processing. */
export async function readMotion(argument: string, flags: SourceFlags): Promise<Motion> {
  const item = projectItem(argument);
  if (item) {
    const project = await openProject(item.file);
    const signal = chooseItem('signal', item, project.signals);
    const sampled = (await sampleSignals(project, [signal.id], resolve(item.file))).get(signal.id)!;
    const source = 'source' in signal ? signal.source : undefined;
    return { ...inMetres(sampled, project.units), file: argument, source, warnings: sampled.warnings };
  }
  const take = channelTaker(flags);
  return { ...take(await readFlagged(argument, flags)), file: argument };
}

/** A folder or a zip archive stands for all the records in it. */
export async function readMotions(files: string[], flags: SourceFlags): Promise<Motion[]> {
  const motions: Motion[] = [];
  for (const path of files) {
    const collection = projectItem(path) ? undefined : await readCollection(path, flags, channelTaker(flags));
    if (!collection) motions.push(await readMotion(path, flags));
    collection?.records.forEach(({ file, record }, index) => {
      const leftOut = index === 0 ? collection.unread.map(({ message }) => `Left out: ${message}`) : undefined;
      motions.push({ ...record, file, leftOut });
    });
  }
  return motions;
}

export function warningsOf(motions: Motion[]): string[] {
  return motions.flatMap(({ file, warnings, leftOut = [] }) => [
    ...leftOut,
    ...warnings.map((warning) => `${file}: ${warning}`),
  ]);
}
