import { badInput } from '@shared/problems';

const SNIFFED_BYTES = 4096;

/** By its byte-order mark or, without one, by the zero half of its digits. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const isMostlyZero = (parity: number): boolean =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length > head.length / 4;
  if (isMostlyZero(1)) return 'utf-16le';
  return isMostlyZero(0) ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Legacy code pages agree on digits, signs and separators, so a wrong choice can only garble a name.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The lines of a text file, however it was saved, with plain digits, spaces and minus signs, and ² as 2. */
export function decodeLines(bytes: Uint8Array): string[] {
  // Old programs end a file with Ctrl-Z, or fill its last block with zeros.
  let text = decode(bytes);
  let end = text.length;
  while (end > 0 && '\x1a\0'.includes(text[end - 1])) end--;
  text = text.slice(0, end);
  if (text.includes('\0')) {
    throw badInput(
      text.startsWith('PK')
        ? 'it is a workbook or a zip archive. Save the sheet as CSV, or unpack the archive, and open that.'
        : 'it is not a text file. Export the record as PEER AT2, or as CSV in UTF-8.',
    );
  }
  return text
    .normalize('NFKC')
    .replace(/[\ufeff\u200b\u200e\u200f]/g, '')
    .replace(/[−–\x96]/g, '-')
    .split(/\r\r\n|\r\n|\n|\r/);
}
