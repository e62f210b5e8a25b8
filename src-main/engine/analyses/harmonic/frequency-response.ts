import { formatNumber } from '@shared/format';
import type { FrequencyResponseAnalysis } from '@shared/project/analyses';
import { outputsOf, probeDimension } from '@shared/project/probes';
import type { FrequencyResponseResult, HarmonicOutput, Superposition } from '@shared/results';
import { unitLabel } from '@shared/units';
import type { Complex } from '../../linalg/complex';
import { countNegativeEigenvalues } from '../../linalg/factorise';
import { combine } from '../../linalg/combine';
import { addScaled, largestMagnitude, sparseDot, type SparseVector } from '../../linalg/vectors';
import type { Mode } from '../../modes/mode-finder';
import { mechanismWarnings, softnessWarnings } from '../../modes/rounding';
import { DampedStructure } from '../../system/damped-structure';
import { loadPattern } from '../../system/load-patterns';
import type { Findings, RunContext } from '../context';
import { requestedModes } from '../modal';
import { loadsCaptured, modalForce, modalWeights } from '../superposition';
import { UNDAMPED, amplitudeOf, refinedSweep, type Resonance, type SweepPoint } from './grid';
import { ProjectedSteadyState } from './projection';
import { smallSteadyState, type SteadyState } from './steady-state';

const DENSE_UP_TO = 100;
/** Resonances past this many are left for the grid to find by itself. */
const MOST_SEEDED_MODES = 60;
/** Modes left out add little below this share of the highest frequency kept. */
const TRUSTED_SHARE = 1 / 1.5;
const NOISE = 1e-7;

const NO_WEIGHTS: SparseVector = { indices: [], values: [] };
const hertz = ({ omega }: Mode): number => omega / (2 * Math.PI);

/** An output as weights on x, ẋ and ẍ, and a part that comes straight from the load. */
interface HarmonicRow {
  weights: SparseVector[];
  direct: number;
}

function valueOf(
  { weights, direct }: HarmonicRow,
  x: Complex<Float64Array>,
  omega: number,
  largest: number,
): SweepPoint['values'][0] {
  const [u, v, a] = weights.map((vector) => ({ re: sparseDot(vector, x.re), im: sparseDot(vector, x.im) }));
  const terms = weights.reduce((sum, { values }, order) => sum + omega ** order * Math.hypot(...values), 0);
  return {
    re: direct + u.re - omega * v.im - omega * omega * a.re,
    im: u.im + omega * v.re - omega * omega * a.im,
    noise: NOISE * terms * largest,
  };
}

function directSteadyState(damped: DampedStructure, force: Float64Array, warnings: string[]): SteadyState {
  const system = damped.wholeSystem(warnings);
  const { shifted } = damped.modes;
  warnings.push(...softnessWarnings(shifted));
  if (system.size <= DENSE_UP_TO) return smallSteadyState(system, force);
  const projected = new ProjectedSteadyState(system, shifted, force);
  return (omega) => projected.solve(omega);
}

function resonancesIn(
  { from, to }: { from: number; to: number },
  damped: DampedStructure,
  superposed?: Mode[],
): Resonance[] {
  const { mass, stiffness } = damped.structure;
  const below = (): number => countNegativeEigenvalues(combine([1, stiffness], [-((2 * Math.PI * to) ** 2), mass]));
  const modes = superposed ?? damped.modes.lowest(Math.max(1, Math.min(MOST_SEEDED_MODES, below())));
  const coefficients = damped.dampingOfModes(modes).diagonal();
  return modes
    .map((mode, k) => ({ frequency: hertz(mode), ratio: coefficients[k] / (2 * mode.omega) }))
    .filter(({ frequency }) => frequency > from && frequency < to);
}

function summarise(points: SweepPoint[], output: number, unit: string): HarmonicOutput {
  const values = points.map((point) => point.values[output]);
  const amplitude = values.map(amplitudeOf);
  const top = amplitude.reduce((best, value, k) => (value > amplitude[best] ? k : best), 0);
  const phase = values.map(({ re, im }) => (360 - (Math.atan2(im, re) * 180) / Math.PI) % 360);
  return { amplitude, phase, unit, peak: amplitude[top], peakFrequency: points[top].frequency };
}

export function runFrequencyResponse(
  analysis: FrequencyResponseAnalysis,
  context: RunContext,
): Findings<FrequencyResponseResult> {
  const { project, warnings, onProgress } = context;
  const { frequencies, excitations } = analysis;
  const damped = new DampedStructure(project);
  const { structure } = damped;
  const loads = excitations.map((excitation) => ({ excitation, ...loadPattern(structure, project, excitation) }));
  const force = new Float64Array(structure.size);
  for (const load of loads) addScaled(force, 1, load.force);
  const highest = Array.isArray(frequencies) ? frequencies.reduce((a, b) => Math.max(a, b)) : frequencies.to;

  const modes = analysis.modes === undefined ? undefined : requestedModes(damped, analysis.modes, context);
  let superposition: Superposition | undefined;
  let steadyState: SteadyState;
  if (modes) {
    const system = damped.reducedSystem(modes);
    steadyState = smallSteadyState(system, modalForce(modes, force));
    const massCaptured = loadsCaptured(damped, modes, loads, warnings);
    superposition = { modes: modes.length, coupled: !system.damping.matrix?.isDiagonal, massCaptured };
    const last = hertz(modes[modes.length - 1]);
    if (modes.length < damped.modes.available && highest > TRUSTED_SHARE * last) {
      warnings.push(
        `The superposed modes reach ${formatNumber(last, 3)} Hz, so above about ${formatNumber(TRUSTED_SHARE * last, 2)} Hz ` +
          'the response may lack the higher ones. Use more modes, or solve the whole system.',
      );
    }
  } else steadyState = directSteadyState(damped, force, warnings);
  warnings.push(...mechanismWarnings(structure, damped.modes.shifted));

  // A quantity that is not linear in the motion is not harmonic.
  const outputs = outputsOf(project).filter((output) => {
    const { derived, velocity } = structure.row(output);
    return !derived && (output.quantity !== 'damper-force' || velocity?.values.some(Boolean));
  });
  const rows = outputs.map((output): HarmonicRow => {
    const row = structure.row(output);
    const weights = [row.displacement, row.velocity, row.acceleration].map((vector = NO_WEIGHTS) =>
      modes ? modalWeights(modes, vector) : vector,
    );
    return { weights, direct: loads.reduce((sum, load) => sum + load.directEffect(row), 0) };
  });
  function evaluate(frequency: number): SweepPoint {
    onProgress({ stage: 'Sweeping', fraction: frequency / (highest || 1) });
    const omega = 2 * Math.PI * frequency;
    const x = steadyState(omega);
    const largest = largestMagnitude(x.re) + largestMagnitude(x.im);
    return { frequency, values: rows.map((row) => valueOf(row, x, omega, largest)) };
  }

  let points: SweepPoint[];
  if (Array.isArray(frequencies)) points = frequencies.map(evaluate);
  else {
    const resonances = resonancesIn(frequencies, damped, modes);
    const undamped = resonances.find(({ ratio }) => ratio < UNDAMPED);
    if (undamped) {
      warnings.push(
        `The mode at ${formatNumber(undamped.frequency)} Hz has no damping, so its resonance has no bound: the peak ` +
          'shown only depends on how near the grid comes. Add damping.',
      );
    }
    points = refinedSweep(frequencies, resonances, evaluate);
  }

  const unitOf = (k: number): string => unitLabel(probeDimension(outputs[k], project.model), project.units);
  return {
    fields: {
      frequencies: points.map(({ frequency }) => frequency),
      outputs: Object.fromEntries(outputs.map(({ id }, k) => [id, summarise(points, k, unitOf(k))])),
      superposition,
    },
    data: {},
  };
}
