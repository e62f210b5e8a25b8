import { measuresOf } from '@main/engine/signals/measures';
import { findRecords } from '@main/records/collection';
import { MissingOptions, openRecord } from '@main/records/read-record';
import type { RequestOf, ResponseOf } from '@shared/ipc';
import type { Detected } from '@shared/motions';
import { ProblemError } from '@shared/problems';

export async function readRecord({ source, ...options }: RequestOf<'record.read'>): Promise<ResponseOf<'record.read'>> {
  const detected: Detected = {};
  try {
    const record = await openRecord(source, options, detected);
    return { status: 'read', record, measures: record.channels.map(measuresOf), detected };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const { message } = error;
    return error instanceof MissingOptions
      ? { status: 'needs', needs: error.needs, message, detected }
      : { status: 'refused', message, detected };
  }
}

export async function listRecords({ source }: RequestOf<'record.list'>): Promise<ResponseOf<'record.list'>> {
  return (await findRecords(source)).map(({ name, file, member, bytes, problem }) => {
    if (problem !== undefined) return { name, problem };
    // A copy, because Node's buffers share their memory and do not cross to a page.
    return { name, source: file === undefined ? { name, bytes: new Uint8Array(bytes!) } : { file, member } };
  });
}
