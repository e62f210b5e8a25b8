import { driftWarnings, measuresOf } from '@main/engine/signals/measures';
import type { Accelerogram, Measures } from '@shared/motions';
import { print, printJson } from './output';
import { formatMeasures } from './printers/measures';
import { readCollection, readFlagged, type RecordFlags } from './record-files';

interface ChannelSummary extends Measures {
  name: string;
  npts: number;
  dt: number;
  drift: string[];
  fileUnit: string;
  event?: string;
  station?: string;
  component?: string;
}

type Summary = Omit<Accelerogram, 'channels'> & { channels: ChannelSummary[] };

function summaryOf({ format, warnings, channels }: Accelerogram): Summary {
  const summaries = channels.map(({ name, dt, values, unit, source: { event, station, component } }) => ({
    name,
    npts: values.length,
    dt,
    ...measuresOf({ dt, values }),
    drift: driftWarnings({ dt, values }),
    fileUnit: unit,
    event,
    station,
    component,
  }));
  return { format, warnings, channels: summaries };
}

function formatSummary(file: string, { format, warnings, channels }: Summary): string {
  const [{ event, station }] = channels;
  const drifts = channels.flatMap(({ name, drift }) => drift.map((warning) => `${name}: ${warning}`));
  return [
    `${file} (${format}, read in ${[...new Set(channels.map(({ fileUnit }) => fileUnit))].join(', ')})`,
    ...(event || station ? [[event, station].filter(Boolean).join(', ')] : []),
    `\n${formatMeasures(['Channel', ...channels.map(({ name }) => name)], channels)}`,
    ...[...drifts, ...warnings].map((warning) => `Warning: ${warning}`),
  ].join('\n');
}

export async function record(path: string, flags: RecordFlags): Promise<void> {
  const collection = await readCollection(path, flags, summaryOf);
  if (!collection) {
    const summary = summaryOf(await readFlagged(path, flags));
    return flags.json ? printJson(summary) : print(formatSummary(path, summary));
  }
  const { records, unread } = collection;
  if (flags.json) return printJson({ records: records.map(({ file, record }) => ({ file, ...record })), unread });
  print(records.map(({ file, record }) => formatSummary(file, record)).join('\n\n'));
  if (unread.length > 0) print(`\n${unread.map(({ message }) => `Left out: ${message}`).join('\n')}`);
}
