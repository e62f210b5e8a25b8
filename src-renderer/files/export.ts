import { basename } from 'pathe';
import type { ExportFormat } from '@shared/files';
import { call } from '../ipc/client';
import { notify, showFailure } from '../shell/notices';
import { chooseFile } from './choose';

type Content = string | Uint8Array;

/** Asks where to, writes the file, and tells how that went. `content` is made only once a file is chosen. */
export async function exportFile(
  format: ExportFormat,
  name: string,
  content: () => Content | Promise<Content>,
): Promise<void> {
  try {
    const file = await chooseFile(`export-${format}`, name);
    if (file === null) return;
    await call('export.write', { file, content: (await content()) as Uint8Array<ArrayBuffer> | string });
    notify(`Exported "${basename(file)}".`, { kind: 'success' });
  } catch (error) {
    showFailure(error);
  }
}
