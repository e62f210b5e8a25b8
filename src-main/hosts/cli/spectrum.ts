import { elasticSpectra } from '@main/engine/signals/spectra';
import { parseNumber } from '@main/records/numbers';
import { channelOf } from '@main/records/read-record';
import { formatPercent } from '@shared/format';
import type { ElasticSpectrum, RecordChannel } from '@shared/motions';
import { badInput } from '@shared/problems';
import { GRAVITY } from '@shared/units';
import { print, printJson } from './output';
import { withProgress } from './progress';
import { readFlagged, type RecordFlags } from './record';
import { formatTable } from './table';

interface SpectrumFlags extends RecordFlags {
  channel?: string;
  damping?: string;
  periods?: string;
}

const DEFAULT_DAMPING = '0.05';
const DEFAULT_PERIODS = '0,0.01,0.02,0.03,0.05,0.075,0.1,0.15,0.2,0.25,0.3,0.4,0.5,0.75,1,1.5,2,3,4,5,7.5,10';

function numbersOf(flag: string, list: string, example: string, parse: (item: string) => number): number[] {
  return list.split(',').map((item) => {
    const value = parse(item.trim());
    if (!Number.isNaN(value)) return value;
    throw badInput(`--${flag} holds "${item}", which is not a number. Write a list such as ${example}.`, [flag]);
  });
}

const parseRatio = (item: string): number =>
  item.endsWith('%') ? parseNumber(item.slice(0, -1)) / 100 : parseNumber(item);

function formatSpectrum({ file, damping, periods, sd, sv, sa, psv, psa }: ElasticSpectrum & { file: string }): string {
  const table = formatTable(
    ['Period (s)', 'SD (m)', 'SV relative (m/s)', 'SA absolute (m/s²)', 'PSV (m/s)', 'PSA (m/s²)', 'PSA (g)'],
    periods.map((period, i) => [period, sd[i], sv[i], sa[i], psv[i], psa[i], psa[i] / GRAVITY]),
  );
  return `${file}, ${formatPercent(damping, 4)} damping\n\n${table}`;
}

export async function spectrum(files: string[], flags: SpectrumFlags): Promise<void> {
  const dampings = numbersOf('damping', flags.damping ?? DEFAULT_DAMPING, '0.02,0.05', parseRatio);
  const periods = numbersOf('periods', flags.periods ?? DEFAULT_PERIODS, '0.1,0.5,1', parseNumber);
  const channel = parseNumber(flags.channel ?? '1');
  if (!Number.isInteger(channel)) {
    throw badInput(`--channel is "${flags.channel}", but it must be a whole number, counted from 1.`, ['channel']);
  }

  const warnings: string[] = [];
  const motions: RecordChannel[] = [];
  for (const file of files) {
    const record = await readFlagged(file, flags);
    motions.push(channelOf(record, channel));
    warnings.push(...record.warnings.map((warning) => `${file}: ${warning}`));
  }
  for (const ratio of dampings.filter((damping) => damping >= 1)) {
    warnings.push(
      `A damping ratio of ${ratio} is ${formatPercent(ratio, 4)} of critical. For ${ratio}%, write ${ratio}%.`,
    );
  }

  const start = performance.now();
  const spectra = withProgress('spectra', (report) =>
    files.flatMap((file, index) => {
      report?.({ stage: file, fraction: index / files.length });
      return elasticSpectra(motions[index], dampings, periods).map((one) => ({ file, ...one }));
    }),
  );
  const seconds = (performance.now() - start) / 1000;

  if (flags.json) return printJson({ seconds, warnings, spectra });
  print(spectra.map(formatSpectrum).join('\n\n'));
  for (const warning of warnings) print(`Warning: ${warning}`);
}
