import { measuresOf } from '@main/engine/signals/measures';
import { scaled } from '@main/engine/signals/series';
import { elasticSpectra } from '@main/engine/signals/spectra';
import * as signals from '@main/projects/signals';
import * as records from '@main/records/read-record';
import type { RequestOf, ResponseOf } from '@shared/ipc';
import { METRES_PER } from '@shared/units';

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

export async function sampleSignal({
  signal,
  units,
  file,
}: RequestOf<'signal.sample'>): Promise<ResponseOf<'signal.sample'>> {
  const sampled = await signals.sampleSignal(signal, units, file);
  const inMetres = { dt: sampled.dt, values: scaled(sampled.values, METRES_PER[units.length]) };
  return { signal: sampled, measures: measuresOf(inMetres) };
}

/** In the project's length unit. */
export async function signalSpectra(request: RequestOf<'signal.spectra'>): Promise<ResponseOf<'signal.spectra'>> {
  const { signal, units, file, dampings, periods } = request;
  return elasticSpectra(await signals.sampleSignal(signal, units, file), dampings, periods);
}
