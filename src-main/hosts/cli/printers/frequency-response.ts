import { formatNumber } from '@shared/format';
import type { FrequencyResponseResult } from '@shared/results';
import { formatTable, heading } from '../table';
import { superpositionLine } from './superposition';

/** Enough to tell apart the points of a grid that has closed in on a resonance. */
const FREQUENCY_DIGITS = 6;

export function frequencyResponseBlocks({ frequencies, superposition, ...result }: FrequencyResponseResult): string[] {
  const outputs = Object.entries(result.outputs);
  const peaks = outputs.map(([id, { unit, peak, peakFrequency }]) => [id, unit, peak, peakFrequency]);
  const rows = frequencies.map((frequency, k) => [
    formatNumber(frequency, FREQUENCY_DIGITS),
    ...outputs.flatMap(([, { amplitude, phase }]) => [amplitude[k], Math.round(10 * phase[k]) / 10]),
  ]);
  return [
    superposition ? superpositionLine(superposition) : '',
    formatTable(['Frequency (Hz)', ...outputs.flatMap(([id, { unit }]) => [heading(id, unit), 'Lag (°)'])], rows),
    formatTable(['Output', 'Unit', 'Peak amplitude', 'At (Hz)'], peaks),
  ];
}
