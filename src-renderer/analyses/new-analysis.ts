import type { Excitation, ModalAnalysis, TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { Signal } from '@shared/project/signals';
import { uniqueId } from '../project/names';

const USUAL_MODES = 12;

/** Whether a signal is known to be an acceleration. One that is not may be a force. */
export function isMotion(signal: Signal): boolean {
  return signal.type === 'file' || signal.type === 'synthetic' || signal.unit !== undefined;
}

export function groundExcitation(signal: string): Excitation {
  return { type: 'ground', signal, direction: 'x' };
}

export function newModal({ analyses, model }: Project): ModalAnalysis {
  const rows = 'storeys' in model ? model.storeys : 'mass' in model ? model.mass : undefined;
  return { id: uniqueId('modes', analyses), type: 'modal', modes: Math.min(USUAL_MODES, rows?.length || USUAL_MODES) };
}

export function newTimeHistory({ analyses, signals }: Project): TimeHistoryAnalysis {
  const motion = signals?.findLast(isMotion);
  return {
    id: uniqueId('history', analyses),
    type: 'time-history',
    method: { name: 'average-acceleration' },
    dt: 'auto',
    excitations: motion ? [groundExcitation(motion.id)] : [],
  };
}
