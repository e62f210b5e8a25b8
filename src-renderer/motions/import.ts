import type { RequestOf } from '@shared/ipc';
import { badInput } from '@shared/problems';
import { basename } from 'pathe';
import { shallowRef } from 'vue';
import { chooseFile, droppedFilePath } from '../files';
import { showFailure } from '../shell/notices';

export interface PendingImport {
  key: symbol;
  name: string;
  source: RequestOf<'record.read'>['source'];
  link: boolean;
}

/** The records that wait for `<ImportDialog />`, which shows the first. */
export const pendingImports = shallowRef<PendingImport[]>([]);

function offer(name: string, source: PendingImport['source'], link = false): void {
  pendingImports.value = [...pendingImports.value, { key: Symbol(name), name, source, link }];
}

export function closeImport(): void {
  pendingImports.value = pendingImports.value.slice(1);
}

export async function importRecordByDialog({ link = false } = {}): Promise<void> {
  const file = await chooseFile('open-record').catch(showFailure);
  if (file) offer(basename(file), { file }, link);
}

export async function importDroppedRecord(dropped: File): Promise<void> {
  const { name } = dropped;
  try {
    const file = await droppedFilePath(dropped);
    offer(name, file ? { file } : { name, bytes: new Uint8Array(await dropped.arrayBuffer()) });
  } catch {
    showFailure(badInput(`"${name}" could not be read. Drop the file of a record, not a folder.`));
  }
}
