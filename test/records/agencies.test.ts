import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readRecord } from '@main/records/read-record';
import { ProblemError } from '@shared/problems';
import {
  AGENCY_FILES,
  COUNT,
  DT,
  afad,
  cosmosSeries,
  csmipV2,
  cwb,
  esm,
  geonet,
  knet,
  motion,
  smc,
} from './agency-files';

const read = (text, options = {}) => readRecord(typeof text === 'string' ? Buffer.from(text) : text, 'quake', options);
const FILES = Object.entries(AGENCY_FILES);

/** To the coarsest rounding among the files, which is the film's 0.0001 g. */
function expectMotion({ dt, values }, channel = 0) {
  expect(dt).toBeCloseTo(DT, 12);
  expect(values).toHaveLength(COUNT);
  motion(channel).forEach((value, i) => expect(values[i]).toBeCloseTo(value / 100, 3));
}

describe.each(FILES)('%s', (_, [text, format, count]) => {
  it.each(
    Object.entries({
      'as it comes': text,
      'with CRLF and Ctrl-Z': `${text.replaceAll('\n', '\r\n')}\x1a\x1a`,
      'padded to 80 columns': text.replace(/.*\n/g, (line) => `${line.slice(0, -1).padEnd(80)}\n`),
      'between empty lines': `\n\n${text}\n\n`,
      'without its last line end': text.trimEnd(),
      'in UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
    }),
  )('is read %s', (_, saved) => {
    const record = read(saved);
    expect([record.format, record.warnings, record.channels.length]).toEqual([format, [], count]);
    record.channels.forEach(expectMotion);
    const named = expect.stringMatching(/\w/);
    expect(record.channels[0].source).toMatchObject({ event: named, station: named, component: named });
  });

  it('is never taken as whole when it is cut short', () => {
    const whole = read(text).channels.map(({ values }) => values);
    const [{ unit }] = read(text).channels;
    const { length } = text.trimEnd();
    const ends = [...text.matchAll(/\n/g)].flatMap(({ index }) => [index, index + 1]).filter((end) => end < length);
    const check = (end: number) => {
      try {
        const { channels, warnings } = read(text.slice(0, end), { unit, dt: DT });
        const values = channels.map((channel) => channel.values);
        // What is returned is right, and if a channel is missing, that is said.
        expect(values).toEqual(whole.slice(0, values.length));
        if (values.length < whole.length) expect(warnings.join()).toMatch(/cut short/);
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
      }
    };
    const cuts = fc.oneof(fc.nat(length - 1), fc.integer({ min: length - 40, max: length - 1 }));
    fc.assert(fc.property(cuts, check), { seed: 2, numRuns: 200, examples: ends.map((end) => [end] as [number]) });
  });

  it('gives a finite record or a clear error when it is damaged', () => {
    const junk = fc.string({ unit: fc.constantFrom(...'00199.,:-eE \n\n*(/x\0'), maxLength: 8 });
    const edits = fc.array(fc.tuple(fc.nat(text.length), fc.oneof(fc.nat(4), fc.nat(500)), junk), { maxLength: 3 });
    const check = (changes: [number, number, string][]) => {
      const damaged = changes.reduce((all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut), text);
      try {
        return read(damaged).channels.every(({ dt, values }) => dt > 0 && values.every(Number.isFinite));
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        return !/undefined|NaN/.test(error.message);
      }
    };
    fc.assert(fc.property(edits, check), { seed: 3, numRuns: 300 });
  });
});

describe('revisions', () => {
  it.each(
    Object.entries({
      'SMC with times': smc({ paired: true }),
      'COSMOS in thousandths of g': cosmosSeries(1, { unit: 'mg (11)', factor: 1 / 0.980665 }),
      'COSMOS in inches': cosmosSeries(1, { unit: 'in/sec2(07)', factor: 1 / 2.54 }),
      // 2 µV a count, at 1.25 V a g.
      'COSMOS in counts': cosmosSeries(1, { unit: 'counts (50)', factor: 1.25 / 2e-6 / 980.665, offset: 500 }),
      'COSMOS with its velocity': cosmosSeries(1) + cosmosSeries(2, { kind: 'velocity', unit: 'cm/sec (05)' }),
    }),
  )('reads %s', (name, text) => {
    const { channels } = read(text);
    expect(channels).toHaveLength(1);
    expectMotion(channels[0], name.startsWith('COSMOS') ? 1 : 0);
  });

  it('reads files that were joined into one, and names KiK-net sensors', () => {
    expect(read(knet('2') + knet('6')).channels.map(({ name }) => name)).toEqual(['E-W borehole', 'U-D surface']);
  });

  it('reads Turkish names', () => {
    expect(read(Buffer.from(afad('AYD\xfdN'), 'latin1')).channels[0].source.station).toBe('0001, AYDıN');
  });

  it('warns when the values do not reach the peak that the header gives', () => {
    expect(read(knet().replace('2000(gal)', '200(gal)')).warnings).toEqual([expect.stringMatching(/peak of N-S/)]);
  });

  it('asks for a unit that the header leaves empty', () => {
    expect(() => read(esm().replace('cm/s^2', ''))).toThrow(/does not state its unit/);
  });

  it.each([
    [esm({ kind: 'VELOCITY' }), /line 12 .*velocity/],
    [esm({ kind: 'ACCELERATION RESPONSE SPECTRUM' }), /spectrum/],
    [esm().replace('cm/s^2', 'cm/s'), /"cm\/s", which is no unit of acceleration/],
    [smc({ kind: '4 DISPLACEMENT' }), /line 1 .*displacement/],
    [cosmosSeries(0, { kind: 'velocity' }), /velocity/],
    [`Response and Fourier amplitude spectra\n${csmipV2()}`, /spectrum/],
    [esm().replace('NDATA: 60', 'NDATA: 90'), /line 8 promises 90 values, but there are 60.*cut short/],
    [csmipV2().replace(' 60 points of accel', ' 40 points of accel'), /line 52.*where the velocities should be/],
    [geonet().replace(/^7573\.00|^ 7573\.00/m, '********'), /line 27 holds "\*{8}/],
    [cwb().replace('   0.040', '   0.400'), /line 14 has the time 0.4/],
  ])('refuses a wrong or a damaged file by its line (%#)', (text, message) =>
    expect(() => read(text)).toThrow(message),
  );
});
