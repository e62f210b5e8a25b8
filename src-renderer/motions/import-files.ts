import type { RecordReading } from '@shared/ipc';
import type { RecordChannel, RecordLocation } from '@shared/motions';
import { problemsOf } from '@shared/problems';
import type { RecordOptions } from '@shared/project/record-options';
import { basename, dirname, normalize } from 'pathe';
import { onScopeDispose, ref, shallowReactive, type Ref } from 'vue';
import { call } from '../ipc/client';
import { pathOf } from './import';

/** A file that the import dialog has found, and the user's choices for it. */
export interface ImportFile {
  /** Its path from what was chosen. */
  name: string;
  /** Absent if it could not even be unpacked. */
  source?: RecordLocation;
  options: RecordOptions;
  reading?: RecordReading;
  pending: boolean;
  /** By channel, where the user has set them. */
  ticks: Record<number, boolean>;
  ids: Record<number, string>;
}

export const channelsOf = ({ reading }: ImportFile): RecordChannel[] =>
  reading?.status === 'read' ? reading.record.channels : [];

const refusal = (message: string): RecordReading => ({ status: 'refused', message, detected: {} });
const failure = (error: unknown): RecordReading => refusal(problemsOf(error)[0].message);

/** An answer that a later question has overtaken is dropped. */
export async function readWith(file: ImportFile, options: RecordOptions): Promise<void> {
  if (!file.source) return;
  Object.assign(file, { options, pending: true });
  const reading = await call('record.read', { source: file.source, ...options }).catch(failure);
  if (file.options === options) Object.assign(file, { reading, pending: false });
}

async function filesIn(chosen: RecordLocation, isAlone: boolean): Promise<ImportFile[]> {
  const root = normalize(pathOf(chosen));
  const listed = await call('record.list', { source: chosen }).catch((error) => [
    { name: root, source: undefined, problem: problemsOf(error)[0].message },
  ]);
  const folder = `${isAlone ? root : dirname(root)}/`;
  return listed.map(({ name: path, source, problem }) => {
    const whole = normalize(path);
    const name = whole.startsWith(folder) ? whole.slice(folder.length) : 'file' in chosen ? basename(whole) : whole;
    const reading = problem === undefined ? undefined : refusal(problem);
    return shallowReactive<ImportFile>({ name, source, options: {}, reading, pending: !reading, ticks: {}, ids: {} });
  });
}

/** Finds the files, then reads them in turn, so that the list fills as the user watches. */
export function useImportFiles(sources: RecordLocation[]): { files: ImportFile[]; listing: Ref<boolean> } {
  const files = shallowReactive<ImportFile[]>([]);
  const listing = ref(true);
  let isClosed = false;
  onScopeDispose(() => (isClosed = true));

  async function load(): Promise<void> {
    const found: ImportFile[] = [];
    for (const source of sources) if (!isClosed) found.push(...(await filesIn(source, sources.length === 1)));
    files.push(...found);
    listing.value = false;
    for (const file of files) if (!isClosed && !file.reading) await readWith(file, file.options);
  }
  void load();
  return { files, listing };
}
