import type { RecordSource } from '@shared/project/signals';
import type { AccelerationUnit } from '@shared/units';

/** A channel as its file gives it. What the file does not state is absent. */
export interface StatedChannel {
  name: string;
  values: Float64Array;
  dt?: number;
  unit?: AccelerationUnit;
  source?: Omit<RecordSource, 'file' | 'format'>;
}

export interface RecordFormat {
  name: string;
  /** Sees the file's first lines only. */
  recognises(head: string[]): boolean;
  /** Refuses by `badInput`, with a message that can follow the file's name and a colon. */
  read(lines: string[], warn: (message: string) => void): StatedChannel[];
}

const MOST_QUOTED = 40;

/** A piece of the file, short enough for a message. */
export function quoted(text: string): string {
  const plain = text.trim().replace(/\p{Cc}/gu, ' ');
  return `"${plain.length > MOST_QUOTED ? `${plain.slice(0, MOST_QUOTED)}…` : plain}"`;
}
