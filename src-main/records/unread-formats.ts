import { badInput } from '@shared/problems';
import type { RecordFormat } from './format';

const SIGNATURES: Record<string, RegExp> = {
  'ESM, ITACA or AFAD': /^HEADER_FORMAT: *DYNA|^EVENT_DATE_YYYYMMDD:/m,
  AFAD: /^STRONG GROUND MOTION RECORDS OF T/m,
  'K-NET or KiK-net': /^Scale Factor +\d+\(gal\)\//m,
  COSMOS: /\(Format v\d+\.\d+ with +\d+ text lines\)/i,
  'USGS SMC': /^\d (?:(?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER AMPL)/,
  GeoNet: /^(?:un)?corrected accelerogram .*(?:GNS Science|Geological (?:and|&) Nuclear)/i,
  CSMIP: /^(?:(?:un)?corrected accelerogram|response and fourier amplitude spectra)[^]*\bchan +\d+:/i,
  'Taiwan CWB': /^#StationCode:[^]*^#DataSequence:/m,
};

/** Agencies' formats that have no reader. Their headers and scale factors must never pass for a plain table. */
export const unreadFormats: RecordFormat[] = Object.entries(SIGNATURES).map(([name, signature]) => ({
  name,
  recognises: (head) => signature.test(head.join('\n')),
  read() {
    throw badInput(
      `it is in the ${name} format, which Duhamel does not read. Convert it to PEER AT2, or to columns of time ` +
        'and acceleration.',
    );
  },
}));
