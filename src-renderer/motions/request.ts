import type { RequestOf } from '@shared/ipc';
import { libraryOf } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import type { Signal } from '@shared/project/signals';

export type SignalRequest = RequestOf<'signal.sample'>;

/** A signal of the project, with no more of the rest than its processing and these `others` need. */
export function signalRequest(
  project: Project,
  signal: Signal,
  file: string | null,
  others: string[] = [],
): SignalRequest {
  const { signals, spectra } = libraryOf(project, [signal.id, ...others]);
  const isNeeded = ({ id }: Signal): boolean => id !== signal.id || others.length > 0;
  return { signal, units: project.units, file, library: { signals: signals.filter(isNeeded), spectra } };
}
