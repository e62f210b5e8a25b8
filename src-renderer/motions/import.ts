import { plural } from '@shared/format';
import type { RecordLocation } from '@shared/motions';
import { badInput } from '@shared/problems';
import { basename } from 'pathe';
import { shallowRef } from 'vue';
import { chooseFile, chooseFiles, droppedFilePath } from '../files';
import { showFailure } from '../shell/notices';

/** A browser hands over a dropped file whole, in one message. */
const MOST_DROPPED_BYTES = 256e6;

export interface PendingImport {
  key: symbol;
  name: string;
  /** Files, folders and zip archives. */
  sources: RecordLocation[];
  link: boolean;
}

/** What waits for `<ImportDialog />`, which shows the first. */
export const pendingImports = shallowRef<PendingImport[]>([]);

export const pathOf = (source: RecordLocation): string => ('file' in source ? source.file : source.name);

function offer(sources: RecordLocation[], link = false): void {
  if (sources.length === 0) return;
  const name = sources.length === 1 ? basename(pathOf(sources[0])) : plural(sources.length, 'file');
  pendingImports.value = [...pendingImports.value, { key: Symbol(name), name, sources, link }];
}

export function closeImport(): void {
  pendingImports.value = pendingImports.value.slice(1);
}

export async function importRecordByDialog({ link = false } = {}): Promise<void> {
  const files = await chooseFiles('open-record').catch(showFailure);
  offer(
    (files ?? []).map((file) => ({ file })),
    link,
  );
}

export async function importFolderByDialog(): Promise<void> {
  const file = await chooseFile('open-folder').catch(showFailure);
  if (file) offer([{ file }]);
}

export async function importDroppedRecords(dropped: File[]): Promise<void> {
  const sources: RecordLocation[] = [];
  for (const one of dropped) {
    const { name } = one;
    try {
      const file = await droppedFilePath(one);
      if (!file && one.size > MOST_DROPPED_BYTES)
        showFailure(badInput(`"${name}" is too large to drop. Choose it with File › Import Record instead.`));
      else sources.push(file ? { file } : { name, bytes: new Uint8Array(await one.arrayBuffer()) });
    } catch {
      showFailure(badInput(`"${name}" could not be read. Choose it with File › Import Record instead.`));
    }
  }
  offer(sources);
}
