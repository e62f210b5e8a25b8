import { formatNumber, formatPercent } from '@shared/format';
import type { Output } from '@shared/project/outputs';
import { ACCEPTED_IMBALANCE } from '@shared/thresholds';
import { isZero } from '../../linalg/vectors';
import { mechanismWarnings, softnessWarnings } from '../../modes/rounding';
import type { RunContext } from '../context';
import type { March } from './march';
import type { HistoryProblem } from './problem';

/** Reasons other than its step to distrust a finished march. */
export function doubts(
  problem: HistoryProblem,
  run: March,
  outputs: Output[],
  { project, signals }: RunContext,
): string[] {
  const { damped, whole } = problem;
  const { structure, modes } = damped;
  const found: string[] = [];

  const { imbalance, damping, input } = run.energy.balance();
  if (imbalance > ACCEPTED_IMBALANCE) {
    found.push(
      `The energies fail to balance by ${formatPercent(imbalance)} of the input: the method adds or removes that much ` +
        'at this step. Lower Δt.',
    );
  }
  const rayleigh = damped.rayleigh();
  if (rayleigh && Math.min(rayleigh.mass, rayleigh.stiffness) < 0) {
    const period = 2 * Math.PI * Math.sqrt(-rayleigh.stiffness / rayleigh.mass);
    found.push(
      `The Rayleigh damping is negative at periods ${rayleigh.mass < 0 ? 'above' : 'below'} ${formatNumber(period, 3)} s, ` +
        'where a mode would grow by itself. Bring its two ratios closer together.',
    );
  } else if (damping < -ACCEPTED_IMBALANCE * Math.abs(input)) {
    found.push('The damping puts energy into the model instead of taking it out. Check its signs.');
  }

  if (!problem.superposition) found.push(...softnessWarnings(modes.knownSoftness));
  if (!problem.nonlinear?.springs.some(({ law }) => law?.type === 'gap'))
    found.push(...mechanismWarnings(structure, modes.knownSoftness));

  const unfinished = outputs.find(
    ({ quantity }, k) => quantity === 'displacement' && run.recorder.peakSteps[k] === run.steps,
  );
  if (unfinished && !run.collapse && !run.stuckAt) {
    found.push(
      `"${unfinished.id}" is still growing when the run ends, so its peak may come later. Lengthen the duration.`,
    );
  }

  const showsRates = outputs.some((output) => {
    const { velocity, acceleration } = structure.row(output);
    return 'node' in output && (velocity ?? acceleration)?.indices.some(modes.massless.has);
  });
  if (problem.nonlinear && showsRates) {
    found.push(
      'The velocities and accelerations of dofs without mass jump when a law yields, and are not reliable. Give them mass.',
    );
  }

  for (const { excitation, force } of whole.patterns) {
    if (excitation.type === 'ground') continue;
    if (signals.get(excitation.signal)?.isAcceleration) {
      const [driven, taken] =
        excitation.type === 'force' ? ['a force', project.units.force] : ['a load case', 'its factor'];
      found.push(
        `Signal "${excitation.signal}" is an acceleration but drives ${driven}: its values in ${project.units.length}/s², ` +
          `times the scale, are taken as ${taken}.`,
      );
    }
    const loaded = force.findIndex((value, equation) => value !== 0 && modes.massless.has(equation));
    if (loaded >= 0 && showsRates) {
      found.push(
        `A force acts on ${structure.describe(loaded)}, which has no mass. The velocities and accelerations of dofs ` +
          'without mass then jump with the load and are not reliable. Give them mass.',
      );
    }
  }

  const ignored = [whole.u0, whole.v0].flatMap((vector) => {
    const equation = vector.findIndex((value, i) => value !== 0 && modes.massless.has(i));
    return equation < 0 ? [] : [equation];
  });
  if (ignored.length > 0) {
    found.push(
      `The initial condition at ${structure.describe(ignored[0])} is not used: a dof without mass follows the others.`,
    );
  }
  if (
    [whole.u0, whole.v0].every(isZero) &&
    whole.patterns.every(({ force, signal }) => isZero(force) || isZero(signal.values))
  ) {
    found.push('Nothing moves: every load and initial condition is zero.');
  }
  return found;
}
