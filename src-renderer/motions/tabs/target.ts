import { formatNumber } from '@shared/format';
import type { SuiteAssessment } from '@shared/motions';
import { MATCH_TOLERANCE } from '@shared/project/processing';
import type { DesignSpectrum } from '@shared/project/targets';
import { call } from '../../ipc/client';
import { comparison } from '@shared/presentation/motions/comparison';
import { excessWarnings } from '@shared/presentation/motions/verdict';
import type { ChartSeries, Range } from '@shared/presentation/charts/chart';
import type { Plot } from '../export/columns';
import type { SignalRequest } from '../request';
import { GREY } from './histories';

export interface TargetQuestion {
  request: SignalRequest;
  before?: SignalRequest;
  target: DesignSpectrum;
  periods: Range;
  inG: boolean;
  log: boolean;
}

export interface TargetAnswer extends Plot {
  summary: string;
  verdict: 'success' | 'warning' | 'info';
  /** The further factor that brings the record nearest to the target. */
  factor: number;
}

function assess(request: SignalRequest, target: DesignSpectrum, periods: Range): Promise<SuiteAssessment> {
  const { signal, library: { signals = [], spectra = [] } = {}, units, file } = request;
  return call('suite.assess', {
    suite: { id: signal.id, signals: [signal.id], target: target.id, periods },
    library: { signals: [signal, ...signals], spectra: [target, ...spectra.filter(({ id }) => id !== target.id)] },
    units,
    file,
  });
}

/** One record beside a target, before and after its steps. */
export async function askTarget({ request, before, target, periods, inG, log }: TargetQuestion): Promise<TargetAnswer> {
  const [now, was] = await Promise.all([assess(request, target, periods), before && assess(before, target, periods)]);
  const { chart, line, bound, inRange } = comparison(now, { target, range: periods, units: request.units, inG, log });
  const ratios = inRange.map((k) => now.mean[k] / now.target[k]);
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  const isMatched = Math.max(1 - least, most - 1) <= MATCH_TOLERANCE;
  const band = `${100 * MATCH_TOLERANCE}%`;
  const series: ChartSeries[] = [
    { ...line(was ? 'Processed' : request.signal.id, now.mean), colour: 0, weight: 'bold' },
    ...(was ? [{ ...line('Original', was.mean), colour: GREY, weight: 'faint' as const }] : []),
    ...chart.series,
    bound(`Target + ${band}`, 1 + MATCH_TOLERANCE),
    bound(`Target − ${band}`, 1 - MATCH_TOLERANCE),
  ];
  const spread = `${formatNumber(least, 3)} to ${formatNumber(most, 3)} times the target`;
  const doubts = isMatched ? excessWarnings(now.records[0].pga, target) : [];
  return {
    chart: { ...chart, label: 'Spectrum and target', series },
    summary:
      `${isMatched ? 'Within' : 'Not within'} ±${band} from ${periods[0]} to ${periods[1]} s: it is ${spread}. ${doubts.join(' ')}`.trim(),
    verdict: doubts.length > 0 ? 'warning' : isMatched ? 'success' : 'info',
    factor: now.records[0].fittingFactor,
  };
}
