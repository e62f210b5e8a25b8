import type {
  Excitation,
  FrequencyResponseAnalysis,
  ModalAnalysis,
  PushoverAnalysis,
  ResponseSpectrumAnalysis,
  Spectrum,
  StaticAnalysis,
  TimeHistoryAnalysis,
} from '@shared/project/analyses';
import { nodeCount } from '@shared/project/items';
import { levelsOf } from '@shared/project/levels';
import type { Model } from '@shared/project/model';
import type { Project } from '@shared/project/project';
import { firstNonlinear } from '@shared/project/springs';
import type { Signal } from '@shared/project/signals';
import type { ModalSummary } from '@shared/results';
import { siFactor } from '@shared/units';
import { usualPlace } from '../model/outputs/offered';
import { topNode } from '../model/plane/outputs';
import { uniqueId } from '../project/names';

/** The model's first modes, where they are known. */
type Modes = Pick<ModalSummary, 'frequencies'> | null;

const USUAL_MODES = 12;
/** Enough for some 98% of the mass of a wall. */
export const MESH_MODES = 40;
const USUAL_HIGHEST_HERTZ = 25;
const SWEPT_MODES = 3;
/** Well past yield in most buildings. */
const USUAL_ROOF_DRIFT = 0.03;
const USUAL_PUSH_METRES = 0.1;

/** A generic shape in g: a ramp, a plateau, and a branch that falls as 1/T. */
const GENERIC_PERIODS = [0, 0.1, 0.5, 0.625, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 10];
const GENERIC_VALUES = [0.3, 0.75, 0.75, 0.6, 0.5, 0.375, 0.3, 0.25, 0.1875, 0.125, 0.09375, 0.0625, 0.0375];
const USUAL_LONGEST_PERIOD = 4;

/** Whether a signal is known to be an acceleration. One that is not may be a force. */
export function isMotion(signal: Signal): boolean {
  return signal.type === 'file' || signal.type === 'synthetic' || signal.unit !== undefined;
}

/** The latest signal that is, or is not, a motion; failing that, the latest of any kind. */
export function suitedSignal({ signals }: Project, motion: boolean): Signal | undefined {
  return signals?.findLast((signal) => isMotion(signal) === motion) ?? signals?.at(-1);
}

export function excitationBy(signal: Signal, project: Project): Excitation {
  if (isMotion(signal)) return { type: 'ground', signal: signal.id, direction: 'x' };
  return { type: 'force', signal: signal.id, ...usualPlace(project) };
}

export function usualModeCount({ model }: Project, modes?: Modes): number {
  if (model.kind === 'plane') return modes?.frequencies.length || USUAL_MODES;
  return Math.min(USUAL_MODES, nodeCount(model) || USUAL_MODES);
}

export function genericSpectrum(modes?: Modes): Spectrum {
  const isFlexible = modes && modes.frequencies[0] < 1 / USUAL_LONGEST_PERIOD;
  const periods = GENERIC_PERIODS.filter((period) => isFlexible || period <= USUAL_LONGEST_PERIOD);
  return { type: 'table', periods, values: GENERIC_VALUES.slice(0, periods.length), unit: 'g' };
}

/** Takes in the first few resonances. It starts above zero, where a model without supports has no response. */
export function usualRange(modes?: Modes): { from: number; to: number } {
  const swept = modes?.frequencies.filter((frequency) => frequency > 0).slice(0, SWEPT_MODES) ?? [];
  if (swept.length === 0) return { from: 0.1, to: USUAL_HIGHEST_HERTZ };
  return { from: Number((swept[0] / 10).toPrecision(1)), to: Number((1.5 * swept.at(-1)!).toPrecision(2)) };
}

export function newStatic(project: Project): StaticAnalysis {
  const [first] = project.loadCases ?? [];
  const loading = first ? { cases: [{ case: first.id }] } : { loads: [{ ...usualPlace(project), value: 1 }] };
  return { id: uniqueId('static', project.analyses), type: 'static', ...loading };
}

export function newModal(project: Project, modes?: Modes): ModalAnalysis {
  return { id: uniqueId('modes', project.analyses), type: 'modal', modes: usualModeCount(project, modes) };
}

/**
 * A stiff mesh needs some 10⁵ steps, which take minutes on all its dofs and a second on its first modes. Those suit
 * ground motion only: a force strains the mesh around itself, in modes far above them.
 */
export function superposedIfMesh(history: TimeHistoryAnalysis, model: Model): TimeHistoryAnalysis {
  const { dt, modes, excitations = [], initial = [] } = history;
  const isMesh =
    model.kind === 'plane' && model.nodes.length > MESH_MODES && model.elements.some((each) => 'thickness' in each);
  const isShaken = initial.length === 0 && excitations.length > 0 && excitations.every(({ type }) => type === 'ground');
  const suits = isMesh && isShaken && dt === 'auto' && modes === undefined && !firstNonlinear(model);
  return suits ? { ...history, modes: MESH_MODES } : history;
}

export function newTimeHistory(project: Project, signal = suitedSignal(project, true)): TimeHistoryAnalysis {
  const history: TimeHistoryAnalysis = {
    id: uniqueId('history', project.analyses),
    type: 'time-history',
    method: { name: 'average-acceleration' },
    dt: 'auto',
    excitations: signal ? [excitationBy(signal, project)] : [],
  };
  return superposedIfMesh(history, project.model);
}

function heightOf(model: Model): number {
  const heights = model.kind === 'plane' ? model.nodes.map(({ y }) => y).sort((a, b) => a - b) : levelsOf(model);
  return heights.length > 0 ? heights.at(-1)! - heights[0] : 0;
}

export function newPushover({ model, units, analyses }: Project): PushoverAnalysis {
  const target = USUAL_ROOF_DRIFT * heightOf(model) || USUAL_PUSH_METRES / siFactor('length', units);
  return {
    id: uniqueId('pushover', analyses),
    type: 'pushover',
    pattern: 'first-mode',
    direction: 'x',
    node: model.kind === 'plane' ? topNode(model) : String(nodeCount(model)),
    target: Number(target.toPrecision(2)),
  };
}

export function newResponseSpectrum(project: Project, modes?: Modes): ResponseSpectrumAnalysis {
  return {
    id: uniqueId('spectrum', project.analyses),
    type: 'response-spectrum',
    modes: usualModeCount(project, modes),
    direction: 'x',
    combination: 'cqc',
    spectrum: project.spectra?.length ? { type: 'design', spectrum: project.spectra[0].id } : genericSpectrum(modes),
  };
}

export function newFrequencyResponse(project: Project, modes?: Modes): FrequencyResponseAnalysis {
  return {
    id: uniqueId('sweep', project.analyses),
    type: 'frequency-response',
    frequencies: usualRange(modes),
    excitations: [{ type: 'force', ...usualPlace(project) }],
  };
}
