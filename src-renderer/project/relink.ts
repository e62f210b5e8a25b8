import { plural } from '@shared/format';
import type { Problem } from '@shared/problems';
import type { FileSignal } from '@shared/project/signals';
import { basename } from 'pathe';
import { chooseFile } from '../files';
import { call } from '../ipc/client';
import { linkPath } from '../motions/record-signal';
import { notify } from '../shell/notices';
import { useProject } from './store';

/** The place of the signal whose record cannot be reached, if that is the problem. */
export function lostRecordOf({ code, path }: Problem): number | undefined {
  return code === 'file' && path[0] === 'signals' && path[2] === 'path' ? Number(path[1]) : undefined;
}

/** Asks for a signal's record. If that is the old file in a new place, the records that moved with it follow. */
export async function relinkRecord(index: number): Promise<void> {
  const store = useProject();
  const { generation, file } = store;
  const signals = store.project.signals ?? [];
  const signal = signals[index] as FileSignal;
  const to = await chooseFile('open-record');
  if (!to || generation !== store.generation) return;

  if (basename(to) !== basename(signal.path)) {
    // The channel and the way of reading belonged to the old file.
    const { id, type, processing } = signal;
    const linked = { id, type, ...(processing && { processing }), path: linkPath(to, file) };
    return store.edit('Link record', (draft) => (draft.signals![index] = linked));
  }

  const paths = signals.flatMap((other) => (other.type === 'file' ? [other.path] : []));
  const isLost = store.problems.some((problem) => lostRecordOf(problem) === index);
  const others = isLost ? await call('record.relocate', { paths, file, from: signal.path, to }) : [];
  if (generation !== store.generation) return;
  const moves = new Map(others.map(({ path, moved }) => [path, moved]));
  if (isLost) moves.set(signal.path, to);
  store.edit('Locate record', (draft) => {
    draft.signals!.forEach((each, place) => {
      if (each.type !== 'file') return;
      const moved = place === index ? to : moves.get(each.path);
      if (moved) each.path = linkPath(moved, file);
    });
  });
  // The path may be what it was, and only now be within reach.
  store.inspectAgain();
  if (others.length > 0) notify(`Also found ${plural(others.length, 'other record')} there.`, { kind: 'success' });
}
