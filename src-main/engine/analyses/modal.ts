import { formatPercent, plural } from '@shared/format';
import type { ModalAnalysis } from '@shared/project/analyses';
import type { ModalResult, ModalSummary } from '@shared/results';
import type { Mode } from '../modes/mode-finder';
import { byDirection, freeMass, participationFactors } from '../modes/participation';
import { roundingWarnings } from '../modes/rounding';
import { DampedStructure } from '../system/damped-structure';
import { IF_NOT_MEANT } from '../system/rounding';
import type { Findings, RunContext } from './context';

/** The lowest modes, with warnings when fewer exist than were asked for, or rounding may have spoilt one. */
export function requestedModes(
  { modes: finder, structure }: DampedStructure,
  count: number,
  { warnings, onProgress }: RunContext,
): Mode[] {
  if (count > finder.available) {
    warnings.push(
      `${plural(count, 'mode')} were asked for, but the model has only ${finder.available}: one for each dof with mass.`,
    );
  }
  const modes = finder.lowest(count, (fraction) => onProgress({ stage: 'Finding modes', fraction }));
  warnings.push(...roundingWarnings(structure.stiffness, modes));
  return modes;
}

/** Rayleigh damping that is fitted to two very different ratios turns negative outside them. */
function warnOfNegativeDamping({ dampingRatios }: Pick<ModalSummary, 'dampingRatios'>, warnings: string[]): void {
  const mode = dampingRatios.findIndex((ratio) => ratio !== null && ratio < -1e-9);
  if (mode < 0) return;
  warnings.push(
    `Mode ${mode + 1} has negative damping (${formatPercent(dampingRatios[mode] ?? 0)}), so its response grows by itself. ` +
      'Check the damping.',
  );
}

export function summariseModes(damped: DampedStructure, modes: Mode[]): ModalSummary {
  const { structure } = damped;
  const damping = damped.dampingOfModes(modes);
  const coefficients = damping.diagonal();
  const participation = byDirection(structure, (coupling) => participationFactors(modes, coupling));
  return {
    periods: modes.map(({ omega }) => (omega > 0 ? (2 * Math.PI) / omega : null)),
    frequencies: modes.map(({ omega }) => omega / (2 * Math.PI)),
    dampingRatios: modes.map(({ omega }, mode) => (omega > 0 ? coefficients[mode] / (2 * omega) : null)),
    classicalDamping: damping.isDiagonal,
    rayleigh: damped.rayleigh(),
    participation,
    effectiveMass: byDirection(structure, (_, direction) => participation[direction]!.map((factor) => factor ** 2)),
    totalMass: byDirection(structure, ({ totalMass }) => totalMass),
    freeMass: byDirection(structure, (coupling) => freeMass(structure.mass, coupling)),
  };
}

export function runModal(analysis: ModalAnalysis, context: RunContext): Findings<ModalResult> {
  const { project, warnings } = context;
  const damped = new DampedStructure(project);
  const modes = requestedModes(damped, analysis.modes, context);
  const { loose } = damped.modes.shifted;
  if (loose !== undefined) {
    warnings.push(
      `The model has ${plural(modes.filter(({ omega }) => omega === 0).length, 'rigid-body mode')} among these: ` +
        `${damped.structure.describe(loose)} can move without straining it. ${IF_NOT_MEANT}`,
    );
  }
  const fields = summariseModes(damped, modes);
  warnOfNegativeDamping(fields, warnings);
  return { fields, data: { shapes: modes.map(({ shape }) => damped.structure.nodalField(shape)) } };
}
