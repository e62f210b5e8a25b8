import type { Signal } from '@shared/project/signals';
import { uniqueId } from '../project/names';
import { useProject } from '../project/store';
import { useSelection } from '../shell/selection';
import { importRecordByDialog } from './import';

const NEW_SIGNALS: Record<Exclude<Signal['type'], 'file'>, (seed: number) => Signal> = {
  synthetic: (seed) => ({ id: 'synthetic', type: 'synthetic', seed, pga: 0.3, duration: 20, dt: 0.01 }),
  expression: () => ({ id: 'formula', type: 'expression', expression: 'sin(2*pi*t)', dt: 0.01, duration: 5 }),
  samples: () => ({ id: 'samples', type: 'samples', dt: 0.1, values: [0, 1, 0] }),
};

/** Adds a signal and selects it. A file needs choosing first, so that goes by way of the import dialog. */
export function addSignal(type: Signal['type']): void {
  if (type === 'file') return void importRecordByDialog({ link: true });
  const store = useProject();
  const signals = store.project.signals ?? [];
  const seeds = signals.map((other) => (other.type === 'synthetic' ? other.seed : 0));
  const signal = NEW_SIGNALS[type](Math.max(0, ...seeds) + 1);
  store.edit('Add signal', (draft) => (draft.signals ??= []).push({ ...signal, id: uniqueId(signal.id, signals) }));
  useSelection().select({ kind: 'signal', index: signals.length });
}
