import type { RecordChannel } from '@shared/motions';
import type { Signal } from '@shared/project/signals';
import { basename, parse } from 'pathe';
import { idRefusal, uniqueId } from '../project/names';
import { channelsOf, type ImportFile } from './import-files';
import { embeddedSignal, linkPath } from './record-signal';

/** One channel that can be imported. */
export interface ImportRow {
  file: ImportFile;
  index: number;
  channel: RecordChannel;
  ticked: boolean;
  id: string;
  /** Why it cannot have that id. */
  problem?: string;
}

/** Of a lone file, only the first channel starts ticked. Names that the user typed come before those made up. */
export function rowsOf(files: ImportFile[], signals: readonly { id: string }[] = []): ImportRow[] {
  const readable = files.filter((file) => channelsOf(file).length > 0);
  const stems = readable.map(({ name }) => parse(name).name);
  const taken = [...signals];
  const rows = readable.flatMap((file, at) => {
    // K-NET tells its components apart by the extension alone.
    const isShared = stems.indexOf(stems[at]) !== stems.lastIndexOf(stems[at]);
    const stem = isShared ? basename(file.name) : stems[at];
    return channelsOf(file).map((channel, index, { length }): ImportRow => {
      const ticked = file.ticks[index] ?? (files.length > 1 || index === 0);
      const id = length > 1 ? `${stem} ${channel.source.component ?? channel.name}` : stem;
      return { file, index, channel, ticked, id };
    });
  });
  const isNamed = ({ file, index }: ImportRow): boolean => index in file.ids;
  for (const row of [...rows.filter(isNamed), ...rows.filter((row) => !isNamed(row))]) {
    row.id = row.file.ids[row.index] ?? uniqueId(row.id, taken);
    if (!row.ticked) continue;
    row.problem = isNamed(row) ? idRefusal(row.id, taken, -1) : undefined;
    taken.push({ id: row.id.trim() });
  }
  return rows;
}

export function signalOf({ file, index, channel, id }: ImportRow, link: boolean, projectFile: string | null): Signal {
  const { source, options } = file;
  if (!link || !source || !('file' in source)) return embeddedSignal(id.trim(), channel);
  const where = { member: source.member, channel: channelsOf(file).length > 1 ? index + 1 : undefined };
  // The sheet that was chosen for its size may not stay the largest.
  const { sheets = [], sheet } = file.reading!.detected;
  const given = Object.entries({ ...where, ...options, sheet: sheets.length > 1 ? sheet : undefined });
  const kept = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  return { id: id.trim(), type: 'file', path: linkPath(source.file, projectFile), ...kept };
}

/** A refusal without the file's path, for where its name is shown already. */
export function reasonIn(message: string): string {
  const reason = message.replace(/^Cannot read ".*?": /, '');
  return reason.charAt(0).toUpperCase() + reason.slice(1);
}

export function lackOf(needs: ('unit' | 'dt')[]): string {
  return needs.map((need) => (need === 'dt' ? 'its time step' : 'its unit')).join(' or ');
}
