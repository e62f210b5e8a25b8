import type { Signal } from '@shared/project/signals';

const VERTICAL = /(^|[^a-z])(up|u-?d\d?|dwn|down|v|vert(ical)?|[a-z]{2}z|z)$/i;
/** Two components' names differ only in their last few characters, as in "ELC180" and "ELC270". */
const LONGEST_SUFFIX = 4;

const sourceOf = (signal: Signal): { event?: string; station?: string; component?: string } =>
  (signal.type === 'samples' && signal.source) || {};

const isVertical = (signal: Signal): boolean => VERTICAL.test(sourceOf(signal).component ?? signal.id);

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The other horizontal component of the same recording, as far as stations and names tell. */
export function likelyPartner(signal: Signal, signals: Signal[] = []): Signal | undefined {
  if (signal.type === 'synthetic' || isVertical(signal)) return undefined;
  const own = sourceOf(signal);
  const shared = (other: Signal): number => sharedLength(signal.id, other.id);
  function isPartner(other: Signal): boolean {
    if (other.id === signal.id || other.type !== signal.type || isVertical(other)) return false;
    const { event, station, component } = sourceOf(other);
    if (component && component === own.component) return false;
    if (station && own.station) return station === own.station && event === own.event;
    const rests = [signal, other].map(({ id }) => id.length - shared(other));
    return rests.every((rest) => rest > 0 && rest <= Math.min(LONGEST_SUFFIX, shared(other)));
  }
  return signals.filter(isPartner).sort((a, b) => shared(b) - shared(a))[0];
}
