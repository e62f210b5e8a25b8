import { badInput } from '@shared/problems';
import AdmZip from 'adm-zip';
import { checkSize } from './limits';

/** A file in a zip archive. */
export interface Packed {
  path: string;
  /** When unpacked. */
  size: number;
  unpack(): Uint8Array;
}

function unpack(entry: AdmZip.IZipEntry): Uint8Array {
  const { size, flags } = entry.header;
  if (flags & 1) throw badInput('it is locked with a password. Unpack the archive, and open what it holds.');
  checkSize(size);
  if (size === 0) return new Uint8Array();
  try {
    // This stops at the size that the archive declares, and verifies the checksum.
    return entry.getData();
  } catch {
    throw badInput('it is damaged, or packed by an unusual method. Download the archive again, or unpack it first.');
  }
}

/** Nothing is unpacked until it is asked for, and nothing is written to disk. */
export function packedFiles(bytes: Uint8Array): Packed[] {
  try {
    return new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
      .getEntries()
      .filter((entry) => !entry.isDirectory)
      .map((entry) => ({
        path: entry.entryName.replaceAll('\\', '/'),
        size: entry.header.size,
        unpack: () => unpack(entry),
      }));
  } catch {
    throw badInput('it is a workbook or a zip archive that is damaged or cut short. Get it again.');
  }
}
