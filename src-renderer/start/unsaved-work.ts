import type { UnsavedWork } from '@shared/ipc';

export function timeOfWork({ time }: UnsavedWork): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
