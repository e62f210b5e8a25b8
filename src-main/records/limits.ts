import { badInput } from '@shared/problems';

/** For one record's file, and for one part of a workbook when unpacked. */
export const MOST_BYTES = 100e6;
/** For a zip archive, and for all that is unpacked from it. */
export const MOST_ARCHIVE_BYTES = 1000e6;

export function checkSize(bytes: number, most = MOST_BYTES): void {
  if (bytes > most) throw badInput(`it is larger than ${most / 1e6} MB. Cut out the part that you need.`);
}
