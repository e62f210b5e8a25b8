import { peakOf, scaled } from '@main/engine/signals/series';
import { joined, type RecordFormat, type StatedChannel, type Warn } from './format';
import { requiredCount, requiredNumber, textOf } from './header';
import { warnOfMissingChannels } from './samples';
import { fixedFields, sectionsOf, type Section } from './section';

const START = /^\s*(?:un)?corrected accelerogram/i;
const WIDTH = 8;
const COMPONENTS = 3;

/** Raw readings may be in multiples of 1 mm/s². The header's peak tells whether they have been converted already. */
function inMillimetres(values: Float64Array, multiple: number, peak: number): Float64Array {
  const miss = (factor: number): number => Math.abs(factor * peakOf(values) - Math.abs(peak));
  return multiple > 0 && !(miss(1) <= miss(multiple)) ? scaled(values, multiple) : values;
}

function readChannel(section: Section, warn: Warn): StatedChannel {
  const text = section.take(16);
  const numeric = section.take(10);
  const rows = numeric.map((entry) => fixedFields(entry.text, WIDTH));
  const [accelerations, velocities, displacements] = rows[3].slice(3, 6);
  const { line } = numeric[3];
  const block = accelerations > 0 ? { count: accelerations, line } : requiredCount(text, /Number of points\s*(\d+)/i);
  const values = section.numbers({ ...block, width: WIDTH });
  for (const count of [velocities, displacements]) if (count > 0) section.numbers({ count, line, width: WIDTH });
  section.finish(warn);

  const peak = textOf(text, /^\s*Acceleration:\s*peak\s*([-\d.]+)\s*mm/i);
  const multiple = Number(textOf(text, /in units of\s*([\d.]+)\s*mm\/s\/s/i));
  const component = textOf(text, /^\s*Component\s+(\S+)/i);
  return {
    name: component ?? 'acceleration',
    values: inMillimetres(values, multiple, Number(peak)),
    unit: 'mm/s2',
    dt: rows[6][5] > 0 ? rows[6][5] : requiredNumber(text, /(?:data at|intervals of)\s*([\d.]+)\s*s/i, 'the time step'),
    peak,
    source: {
      event: joined(text[6].text, text[7].text),
      station: joined(textOf(text, /^\s*Site\s+(\S+)/i), text[2].text),
      component,
    },
  };
}

/** GeoNet's V1A and V2A: for each component, 16 lines of text, 10 of numbers, then its series in mm and seconds. */
export const geonet: RecordFormat = {
  name: 'geonet',
  recognises: ([first, second]) =>
    START.test(first) && (/GNS|Geological (?:and|&) Nuclear/i.test(first) || /^\s*Site\s/i.test(second)),
  read(lines, warn) {
    const channels = sectionsOf(lines, START).map((section) => readChannel(section, warn));
    warnOfMissingChannels(channels.length, COMPONENTS, warn);
    return channels;
  },
};
