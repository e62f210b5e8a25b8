import { measuresOf } from '@main/engine/signals/measures';
import * as records from '@main/records/read-record';
import type { RequestOf, ResponseOf } from '@shared/ipc';

export async function readRecord({ source, unit, dt }: RequestOf<'record.read'>): Promise<ResponseOf<'record.read'>> {
  try {
    const record =
      'file' in source
        ? await records.readRecordFile(source.file, { unit, dt })
        : records.readRecord(source.bytes, source.name, { unit, dt });
    return { status: 'read', record, measures: record.channels.map(measuresOf) };
  } catch (error) {
    if (!(error instanceof records.MissingOptions)) throw error;
    return { status: 'needs', needs: error.needs, message: error.message };
  }
}
