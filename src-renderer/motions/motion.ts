import type { ResponseOf } from '@shared/ipc';
import type { Step } from '@shared/project/processing';
import type { Project } from '@shared/project/project';
import type { Signal } from '@shared/project/signals';
import { call } from '../ipc/client';
import { signalRequest, type SignalRequest } from './request';

/** A signal's samples, with the request that gave them and that gives its spectra. */
export type Sampled = ResponseOf<'signal.sample'> & { request: SignalRequest };

/** What each tab of a motion's view takes. `original` is given where `motion` is processed. */
export interface MotionTabProps {
  index: number;
  motion: Sampled;
  original?: Sampled;
}

export async function sample(request: SignalRequest): Promise<Sampled> {
  return { request, ...(await call('signal.sample', request)) };
}

/** A request for a signal as it would be with these steps in place of its own. */
export function requestWith(project: Project, signal: Signal, processing: Step[], file: string | null): SignalRequest {
  const changed = { ...signal, processing };
  const signals = project.signals?.map((other) => (other.id === signal.id ? changed : other));
  return signalRequest({ ...project, signals }, changed, file);
}
