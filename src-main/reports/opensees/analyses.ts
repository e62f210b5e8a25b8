import { designOrdinate, cornersOf, periodGrid } from '@shared/design-spectra';
import type { Analysis, Spectrum, TimeHistoryAnalysis } from '@shared/project/analyses';
import { DEFAULT_PUSHOVER_STEPS } from '@shared/project/analyses';
import { isPowerLaw } from '@shared/project/laws';
import { METHOD_TITLES, type Method } from '@shared/project/methods';
import type { Project } from '@shared/project/project';
import { firstNonlinear, springsOf } from '@shared/project/springs';
import { reachedBy, type AnalysisResult, type PushoverResult, type TimeHistoryResult } from '@shared/results';
import { accelerationFactor } from '@shared/units';
import { integratorFor } from '../../engine/integrators/methods';

/** OpenSees hands over its matrices only in full. */
export const MOST_DOFS_OF_MATRICES = 3000;
const MOST_MODES = 1000;
/** Between the periods at which a design spectrum is tabulated: straight lines then miss it by under 0.01%. */
const PERIOD_RATIO = 1.01;

export interface Sizes {
  dofs: number;
  dofsWithMass: number;
  /** How many modes modal damping acts on in the whole system. */
  dampedModes: number;
}

/** The arguments of the script's function for an analysis, and what is approximate in it; or else why there are none. */
export type Translation = { arguments: object; notes: string[] } | { refusal: string };

function spectrumOf(spectrum: Spectrum, { spectra, units }: Project, longestPeriod: number): object {
  if (spectrum.type === 'signal') return { signal: spectrum.signal };
  const rounded = (value: number): number => Number(value.toPrecision(10));
  if (spectrum.type === 'table') {
    const factor = spectrum.unit ? accelerationFactor(spectrum.unit, units) : 1;
    return { periods: spectrum.periods, values: spectrum.values.map((value) => rounded(factor * value)) };
  }
  const design = spectra!.find(({ id }) => id === spectrum.spectrum)!;
  const corners = cornersOf(design);
  const [from, to] = [corners[1], 2 * longestPeriod];
  const curved = design.type === 'table' || to <= from ? [] : periodGrid([from, to], PERIOD_RATIO);
  const periods = [...new Set([0, ...corners, ...curved].map(rounded))].sort((a, b) => a - b);
  const factor = accelerationFactor('m/s2', units);
  return { periods, values: periods.map((period) => rounded(factor * designOrdinate(design, period))) };
}

function lawNotes({ model }: Project): string[] {
  const laws = new Set(springsOf(model).map(({ law }) => law?.type));
  return laws.has('bouc-wen') || laws.has('flag')
    ? ['The Bouc-Wen and flag laws of OpenSees depend a little on the size of the step.']
    : [];
}

function history(
  analysis: TimeHistoryAnalysis,
  { dt, steps, collapse }: Omit<TimeHistoryResult, 'status'>,
  project: Project,
  { dofs, dofsWithMass, dampedModes }: Sizes,
): Translation {
  const { excitations, initial, elastic, iteration } = analysis;
  const isLinear = !firstNonlinear(project.model, elastic);
  const notes = isLinear || elastic ? [] : lawNotes(project);
  let method: Method = analysis.method;
  let modes: number | 'all' | undefined = analysis.modes;
  const isExplicit = method.name === 'central-difference' || (method.name === 'newmark' && method.beta === 0);
  const isNewmark = !isExplicit && ['average-acceleration', 'linear-acceleration', 'newmark'].includes(method.name);
  const needsCondensing = dofsWithMass < dofs && integratorFor(method).stabilityLimit < Infinity;
  const lacksModalDamping = project.model.kind === 'plane' && dampedModes > 0 && !isNewmark;
  if (!modes && (method.name === 'piecewise-exact' || needsCondensing || lacksModalDamping)) {
    if (isLinear && dofsWithMass <= MOST_MODES) modes = 'all';
    else {
      notes.push(
        `It runs by average acceleration, as OpenSees lacks modal damping with ${METHOD_TITLES[method.name]}.`,
      );
      method = { name: 'average-acceleration' };
    }
  }
  if (method.name === 'piecewise-exact')
    notes.push('OpenSees has no piecewise-exact method, so SciPy integrates the modes that OpenSees finds.');
  if (!modes && dampedModes > 0 && dofs > MOST_DOFS_OF_MATRICES)
    return { refusal: 'Modal damping fills the matrices of a model this large. Superpose its first modes.' };
  if (dofs > MOST_DOFS_OF_MATRICES && !analysis.modes)
    notes.push('In a model this large it starts from zero acceleration, and not from equilibrium.');
  if (isExplicit && springsOf(project.model).some(({ damper }) => isPowerLaw(damper)))
    return { refusal: 'The explicit method of OpenSees does not iterate on power-law dampers.' };
  if (collapse) notes.push('It stops at the time at which Duhamel found a collapse.');
  const modified = iteration?.method === 'modified-newton' || undefined;
  return { arguments: { method, dt, steps, excitations, initial, modes, elastic, modified_newton: modified }, notes };
}

/** Of Duhamel's result it takes only the time step, the number of steps, and the frequencies of a range. */
export function translate(
  analysis: Analysis,
  result: AnalysisResult | undefined,
  project: Project,
  sizes: Sizes,
): Translation {
  if (!result) return { refusal: 'It is a study of many runs. Export one of its time histories instead.' };
  const reached = reachedBy(result);
  if (!reached) return { refusal: 'It fails in Duhamel. Run it to see why.' };
  const translation = ((): Translation => {
    switch (analysis.type) {
      case 'static':
        return { arguments: { loads: analysis.loads, cases: analysis.cases }, notes: lawNotes(project) };
      case 'modal':
        return { arguments: { modes: analysis.modes }, notes: [] };
      case 'time-history':
        return history(analysis, reached as TimeHistoryResult, project, sizes);
      case 'pushover': {
        const { pattern, direction, node, target, steps: planned = DEFAULT_PUSHOVER_STEPS } = analysis;
        const steps = (reached as PushoverResult).displacements.length - 1;
        const stop = steps < planned ? ["It stops where Duhamel's curve ends, short of the target."] : [];
        return {
          arguments: { pattern, direction, node, increment: target / planned, steps },
          notes: [...lawNotes(project), ...stop],
        };
      }
      case 'response-spectrum': {
        const { modes, direction, combination, scale } = analysis;
        const longest = reached.type === 'response-spectrum' ? reached.modes.periods[0]! : 0;
        const spectrum = spectrumOf(analysis.spectrum, project, longest);
        const notes = analysis.spectrum.type === 'design' ? ['Its design spectrum is tabulated by Duhamel.'] : [];
        return { arguments: { modes, direction, combination, scale, spectrum }, notes };
      }
      case 'frequency-response': {
        const { excitations, modes } = analysis;
        if (!modes && sizes.dofs > MOST_DOFS_OF_MATRICES)
          return { refusal: `It has more than ${MOST_DOFS_OF_MATRICES} dofs. Superpose its first modes.` };
        const frequencies = reached.type === 'frequency-response' ? reached.frequencies : [];
        const notes = ['OpenSees has no frequency response, so SciPy solves it with the matrices of OpenSees.'];
        return { arguments: { excitations, modes, frequencies }, notes };
      }
      default:
        return { refusal: 'OpenSees has nothing like it.' };
    }
  })();
  if (result.status === 'failed' && 'notes' in translation)
    translation.notes.push('It did not converge in Duhamel, and runs only as far as that got.');
  return translation;
}
