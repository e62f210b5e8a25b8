import type { Step } from '@shared/project/processing';
import type { Signal } from '@shared/project/signals';
import { setField } from '../../analyses/editing';
import { useProject } from '../../project/store';
import { notify } from '../../shell/notices';
import { usualPeriods } from '../../spectra/periods';
import { requestWith, sample, type Sampled } from '../motion';
import { newStep } from './new-step';

/** From the mildest to the strongest. */
const DRIFT_REMEDIES: Step[] = [0, 1, 2, 3, 5].map((order) => ({ type: 'baseline', order, fit: 'displacement' }));

export function setSteps(label: string, index: number, steps: Step[]): void {
  setField(label, ['signals', index, 'processing'], steps.length > 0 ? steps : undefined);
}

/** The signal is found by its id, since the project may have changed while the step was worked out. */
function append(label: string, { id }: Signal, step: Step): void {
  useProject().edit(label, (draft) => {
    const signal = draft.signals?.find((other) => other.id === id);
    if (signal) (signal.processing ??= []).push(step);
  });
}

function sampleWith(signal: Signal, ...more: Step[]): Promise<Sampled | undefined> {
  const { project, file } = useProject();
  return sample(requestWith(project, signal, [...(signal.processing ?? []), ...more], file)).catch(() => undefined);
}

export async function addStep(signal: Signal, type: Step['type']): Promise<void> {
  const sampled = await sampleWith(signal);
  const { project, preview } = useProject();
  append('Add step', signal, newStep(type, { project, signal, sampled, periods: usualPeriods(preview) }));
}

/** Adds the mildest baseline correction after which the motion does not drift. */
export async function removeDrift(signal: Signal): Promise<void> {
  for (const step of DRIFT_REMEDIES) {
    if ((await sampleWith(signal, step))?.drift.length === 0) return append('Correct baseline', signal, step);
  }
  notify(`No baseline correction stops "${signal.id}" drifting. Pad it, and add a high-pass filter.`, {
    kind: 'warning',
  });
}
