import { analysisFailure } from '@shared/problems';
import type { ResponseSpectrumAnalysis } from '@shared/project/analyses';
import { outputsOf, probeDimension } from '@shared/project/probes';
import type { CombinedPeak, ModalSummary, ResponseSpectrumResult } from '@shared/results';
import { unitLabel } from '@shared/units';
import type { Dense } from '../../linalg/dense';
import { sparseDot } from '../../linalg/vectors';
import { massCaptured } from '../../modes/participation';
import { mechanism } from '../../modes/shifted';
import { DampedStructure } from '../../system/damped-structure';
import { fieldRows } from '../../system/fields';
import type { ResponseRow, Structure } from '../../system/structure';
import type { Findings, RunContext } from '../context';
import { requestedModes, summariseModes } from '../modal';
import { profileRows, storeyProfile } from '../storey-profile';
import { warnOfShare } from '../superposition';
import { combiner, correlations } from './combination';
import { spectralOrdinates } from './ordinates';

/** Modes that are this correlated do not peak independently, as SRSS takes them to. */
const CLOSE = 0.25;
/** A mode with less of the free mass than this cannot spoil a combination. */
const MINOR_MASS = 1e-3;

/**
 * A spectrum gives peak displacements and, as their pseudo-accelerations, absolute accelerations. Velocities, relative
 * accelerations and quantities that are not linear cannot be had from it, and a reaction lacks its dampers' part.
 */
function hasSpectralMeaning({ displacement, acceleration, ground, derived }: ResponseRow): boolean {
  if (derived) return false;
  return displacement !== undefined || (ground !== undefined && Boolean(acceleration?.indices.length));
}

function doubts(
  { combination, direction, spectrum }: ResponseSpectrumAnalysis,
  summary: ModalSummary,
  correlated: Dense,
): string[] {
  const found: string[] = [];
  const masses = summary.effectiveMass[direction]!;
  const matters = (mode: number): boolean => masses[mode] > MINOR_MASS * summary.freeMass[direction]!;
  const pairs = correlated.flatMap((row, i) => masses.flatMap((_, j) => (j > i && row[j] > CLOSE ? [[i, j]] : [])));
  const close = pairs.find((pair) => pair.every(matters));
  if (combination === 'srss' && close) {
    found.push(
      `Modes ${close[0] + 1} and ${close[1] + 1} are close in frequency, for which SRSS can be far off. Use CQC.`,
    );
  }
  if (!summary.classicalDamping) {
    found.push(
      'The damping couples the modes, which a response spectrum cannot take into account. Check with a time history.',
    );
  }
  if (summary.dampingRatios.every((ratio) => ratio === 0)) {
    if (spectrum.type === 'signal') found.push("The model has no damping, so the signal's undamped spectrum is used.");
    else if (combination === 'cqc')
      found.push('The model has no damping, so CQC is the same as SRSS. Give it damping.');
  }
  return found;
}

/** What it takes to find the combined peak of a quantity that the result does not hold. */
export interface ModalPeaks {
  structure: Structure;
  modalPeaks(row: ResponseRow): Float64Array;
  combine(modal: Float64Array): { peak: number };
}

export function runResponseSpectrum(
  analysis: ResponseSpectrumAnalysis,
  context: RunContext,
  onModes?: (peaks: ModalPeaks) => void,
): Findings<ResponseSpectrumResult> {
  const { project, warnings } = context;
  const { direction, scale = 1 } = analysis;
  const damped = new DampedStructure(project);
  const { structure } = damped;
  const { loose } = damped.modes.shifted;
  if (loose !== undefined) throw mechanism(structure, loose);

  const modes = requestedModes(damped, analysis.modes, context);
  const summary = summariseModes(damped, modes);
  const [periods, ratios] = [summary.periods as number[], summary.dampingRatios as number[]];
  const negative = ratios.findIndex((ratio) => ratio < 0);
  if (negative >= 0)
    throw analysisFailure(`mode ${negative + 1} has negative damping. Check the damping.`, ['damping']);
  const accelerations = spectralOrdinates(analysis.spectrum, periods, ratios, context).map(
    (value) => Math.abs(scale) * value,
  );
  const captured = massCaptured(modes, structure.mass, structure.ground[direction]!);
  const correlated = correlations(summary.frequencies, ratios);
  warnOfShare(modes, captured, `the mass in ${direction}`, warnings);
  warnings.push(...doubts(analysis, summary, correlated));

  const combine = combiner(analysis.combination, correlated);
  const factors = summary.participation[direction]!;
  const modalPeaks = ({ displacement, acceleration }: ResponseRow): Float64Array =>
    Float64Array.from(modes, ({ omega, shape }, mode) => {
      const perAcceleration = displacement
        ? sparseDot(displacement, shape) / omega ** 2
        : sparseDot(acceleration!, shape);
      return factors[mode] * accelerations[mode] * perAcceleration;
    });
  onModes?.({ structure, modalPeaks, combine });
  const peakOf = (row: ResponseRow): number => (hasSpectralMeaning(row) ? combine(modalPeaks(row)).peak : NaN);

  const outputs = outputsOf(project).flatMap((output): [string, CombinedPeak][] => {
    const row = structure.row(output);
    if (!hasSpectralMeaning(row)) return [];
    const modal = modalPeaks(row);
    const { peak, shares } = combine(modal);
    const unit = unitLabel(probeDimension(output, project.model), project.units);
    return [[output.id, { peak, unit, modal: [...modal], shares: [...shares] }]];
  });
  const { rows, arrange } = fieldRows(project.model, structure);
  const storeyPeaks = profileRows(structure.storeys).map(({ displacement, acceleration }) =>
    displacement || acceleration ? combine(modalPeaks({ displacement, acceleration })).peak : 0,
  );
  return {
    fields: {
      outputs: Object.fromEntries(outputs),
      modes: summary,
      accelerations,
      massCaptured: captured,
      storeys: storeyProfile(structure.storeys, storeyPeaks),
    },
    data: { fields: arrange(rows.map(peakOf)), shapes: modes.map(({ shape }) => structure.nodalField(shape)) },
  };
}
