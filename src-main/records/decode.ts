import { decodeText } from '@main/projects/encoding';
import { badInput } from '@shared/problems';
import type { Encoding } from '@shared/project/record-options';

/** Some USGS SMC files pad the names in their eleven lines of text with zero bytes. */
const SMC_TEXT = /^\s*\d (?:UN)?CORRECTED ACCELEROGRAM(?:.*\r?\n){11}/;

function notText([first, second]: Uint8Array): string {
  if (first === 0xd0 && second === 0xcf) return 'it is an old or a locked Office file. Save it as xlsx or CSV.';
  if (first === 0x1f && second === 0x8b) return 'it is packed with gzip. Unpack it, and open what it holds.';
  return 'it is not a text file. Export the record as PEER AT2, or as CSV in UTF-8.';
}

/** With plain digits, spaces and minus signs, and ² as 2. */
export function plainLines(text: string): string[] {
  return text
    .normalize('NFKC')
    .replace(/[\ufeff\u200b\u200e\u200f]/g, '')
    .replace(/[−–\x96]/g, '-')
    .split(/\r\r\n|\r\n|\n|\r/);
}

/** The lines of a text file, however it was saved. */
export function decodeLines(bytes: Uint8Array, encoding?: Encoding): string[] {
  // Old programs end a file with Ctrl-Z, or fill its last block with zeros.
  let text = decodeText(bytes, encoding);
  let end = text.length;
  while (end > 0 && '\x1a\0'.includes(text[end - 1])) end--;
  text = text.slice(0, end).replace(SMC_TEXT, (header) => header.replaceAll('\0', ' '));
  if (text.includes('\0')) throw badInput(notText(bytes));
  // Files that were joined into one keep their own Ctrl-Z.
  return plainLines(text.replaceAll('\x1a', ''));
}
