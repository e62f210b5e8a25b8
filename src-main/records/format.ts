import type { Detected } from '@shared/motions';
import { badInput, type ProblemError } from '@shared/problems';
import type { Encoding, RecordOptions } from '@shared/project/record-options';
import type { RecordSource } from '@shared/project/signals';
import type { AccelerationUnit } from '@shared/units';

/** A channel as its file gives it. What the file does not state is absent. */
export interface StatedChannel {
  name: string;
  values: Float64Array;
  dt?: number;
  unit?: AccelerationUnit;
  /** The peak as the header writes it, in `unit`: a check on the whole reading. */
  peak?: string;
  source?: Omit<RecordSource, 'file' | 'format'>;
}

export type Warn = (message: string) => void;

export interface RecordFormat {
  name: string;
  /** The code page of the format's files that are not Unicode, if it is not Windows-1252. */
  legacyEncoding?: Encoding;
  /** Sees the file's first lines only, from the first that is not empty. */
  recognises(head: string[]): boolean;
  /** Refuses by `badInput`, with a message that can follow the file's name and a colon. Fills in `detected`. */
  read(lines: string[], warn: Warn, options: RecordOptions, detected: Detected): StatedChannel[];
}

const MOST_QUOTED = 40;

/** A piece of the file, short enough for a message. */
export function quoted(text: string): string {
  const plain = text.trim().replace(/\p{Cc}/gu, ' ');
  return `"${plain.length > MOST_QUOTED ? `${plain.slice(0, MOST_QUOTED)}…` : plain}"`;
}

/** The parts that are not empty, as one name. */
export function joined(...parts: (string | undefined)[]): string | undefined {
  const tidy = parts.map((part) => part?.trim().replace(/\s+/g, ' ')).filter(Boolean);
  return [...new Set(tidy)].join(', ') || undefined;
}

export function cutShort(sign: string): ProblemError {
  return badInput(`${sign}: the file is cut short. Download it again.`);
}

export function notAcceleration(place: string, quantity: string | undefined): ProblemError {
  return badInput(
    `${place} says that it holds ${quantity}, not an acceleration history. Choose the accelerogram's file.`,
  );
}

/** What an agency's name for a kind of data means, unless that is an accelerogram. */
export function otherQuantity(kind: string): string | undefined {
  if (/spectr|fourier|\b(?:ps[av]|s[adv])\b/i.test(kind)) return 'a spectrum';
  if (/\bvel/i.test(kind)) return 'velocity';
  if (/\bdis/i.test(kind)) return 'displacement';
  return /\bacc/i.test(kind) && !/angular/i.test(kind) ? undefined : quoted(kind);
}
