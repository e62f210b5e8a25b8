import type { Encoding } from '@shared/project/record-options';
import { isUtf8 } from 'node:buffer';

const SNIFFED_BYTES = 4096;

/** UTF-16 shows by its byte-order mark or by the zero half of its digits. What is not Unicode is taken as `legacy`. */
export function detectEncoding(bytes: Uint8Array, legacy: Encoding = 'windows-1252'): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const isMostlyZero = (parity: number): boolean =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length > head.length / 4;
  if (isMostlyZero(1)) return 'utf-16le';
  if (isMostlyZero(0)) return 'utf-16be';
  // Legacy code pages agree on digits, signs and separators, so a wrong choice can only garble a name.
  return isUtf8(bytes) ? 'utf-8' : legacy;
}

/** Without its byte-order mark. */
export function decodeText(bytes: Uint8Array, encoding = detectEncoding(bytes)): string {
  return new TextDecoder(encoding).decode(bytes);
}
