import { formatNumber } from '@shared/format';
import type { SampledSignal } from '@shared/motions';
import { badInput } from '@shared/problems';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { Ida, Study } from '@shared/project/studies';
import { baseOf, motionsOf } from '@shared/project/variations';
import { accelerationFactor } from '@shared/units';
import { lengthOf } from '../analyses/history/loading';
import { peakOf } from '../signals/series';
import { elasticSpectra } from '../signals/spectra';
import { DampedStructure } from '../system/damped-structure';

const SA_DAMPING = 0.05;

/** What must be computed before a study's first run. */
export interface Basis {
  warnings: string[];
  period?: number;
  /** For an IDA, each motion's intensity as it stands. */
  intensities: Map<string, number>;
}

function intensityOf(signal: SampledSignal, { measure }: Ida, period: number, { units }: Project): number {
  if (measure === 'factor') return 1;
  return (
    (measure === 'pga' ? peakOf(signal.values) : elasticSpectra(signal, [SA_DAMPING], [period])[0].psa[0]) /
    accelerationFactor('g', units)
  );
}

export function basisOf(project: Project, study: Study, signals: Map<string, SampledSignal>): Basis {
  const motions = motionsOf(project, study);
  const { duration = Infinity } = baseOf(project, study) as TimeHistoryAnalysis;
  const cut = motions.find((id) => lengthOf(signals.get(id)!) > duration * (1 + 1e-9));
  const warnings =
    cut === undefined
      ? []
      : [
          `"${study.analysis}" stops at ${formatNumber(duration)} s, before the end of "${cut}". Clear its duration to run each motion whole.`,
        ];
  if (study.type !== 'ida') return { warnings, intensities: new Map() };

  const period =
    study.measure === 'sa'
      ? (study.period ?? (2 * Math.PI) / new DampedStructure(project).modes.lowest(1)[0].omega)
      : undefined;
  if (period === Infinity)
    throw badInput(`Analysis "${study.id}": the model is a mechanism, and has no first period. Give the period of Sa.`);
  const intensities = new Map(motions.map((id) => [id, intensityOf(signals.get(id)!, study, period!, project)]));
  const still = motions.find((id) => !(intensities.get(id)! > 0));
  if (still !== undefined)
    throw badInput(
      `Analysis "${study.id}": "${still}" is all zeros, so it cannot be scaled. Take it out of the suite.`,
    );
  return { warnings, period, intensities };
}
