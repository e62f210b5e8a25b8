import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MissingOptions, readRecord } from '@main/records/read-record';
import { ProblemError } from '@shared/problems';

const G = 9.80665;
const VALUES = Array.from({ length: 63 }, (_, i) =>
  Number((0.2 * Math.sin(i / 3) * Math.sin(i / 20) + 0.01).toFixed(5)),
);
const GIVEN = { unit: 'g', dt: 0.01 };

const read = (text, options = {}) => readRecord(typeof text === 'string' ? Buffer.from(text) : text, 'quake', options);
const rows = (row, end = '\n') => VALUES.map((value, i) => row((i / 100).toFixed(2), value, i) + end).join('');
const commas = (text) => text.replaceAll('.', ',');
const wrapped = (cells, width, gap) => cells.map((cell, i) => cell + ((i + 1) % width ? gap : '\n')).join('');
const withLine = (text, line, content) =>
  text
    .split('\n')
    .with(line - 1, content)
    .join('\n');

const PAIRS = rows((t, a) => `${t},${a}`);
const CSV = `time (s),acc (g)\n${PAIRS}`;
const COLUMN = rows((_, a) => a);
const FORTRAN = VALUES.map((value) =>
  value
    .toExponential(5)
    .replace(/e([-+])/, 'E$10')
    .padStart(12),
);
const at2 = (size = 'NPTS=   63, DT= .0100 SEC', quantity = 'ACCELERATION TIME SERIES IN UNITS OF G') =>
  `PEER RECORD\nSynthetic, 1/2/2003, Site 4, 090\n${quantity}\n${size}\n${wrapped(FORTRAN, 5, '')}`;

function expectRecord({ channels }, factor = G) {
  expect(channels).toHaveLength(1);
  expect(channels[0].dt).toBeCloseTo(0.01, 14);
  expect(Array.from(channels[0].values)).toEqual(VALUES.map((value) => value * factor));
}

describe('PEER AT2', () => {
  it.each(['NPTS=   63, DT= .0100 SEC', 'NPTS=63, DT=   0.01 SEC,   ', '  63  0.01000  NPTS, DT'])(
    'reads "%s"',
    (size) => {
      const record = read(at2(size));
      expectRecord(record);
      expect(record.channels[0].source).toMatchObject({ format: 'peer-at2', station: 'Site 4', component: '090' });
    },
  );

  it.each([
    [at2('NPTS= 400, DT= .01'), /400.*63.*cut short/],
    [at2('NPTS= 60, DT= .01'), /60.*63/],
    [at2().slice(0, -1), /inside a number/],
    [at2(undefined, 'VELOCITY TIME SERIES IN UNITS OF CM/S'), /line 3.*velocity/],
    [withLine(at2(), 7, '1 2 x 4 5'), /line 7 holds "x"/],
  ])('refuses a damaged or a wrong file (%#)', (text, message) => expect(() => read(text)).toThrow(message));
});

describe('text', () => {
  it.each(
    Object.entries({
      'UTF-16 without a mark': Buffer.from(CSV, 'utf16le'),
      'big-endian UTF-16': Buffer.from(`\ufeff${CSV}`, 'utf16le').swap16(),
      'old Mac line ends': CSV.replaceAll('\n', '\r'),
      'doubled line ends': CSV.replaceAll('\n', '\n\n'),
      'typographic minus signs': CSV.replaceAll('-', '−'),
      'decimal commas': commas(`t;a [g]\n${rows((t, a) => `${t};${a}`)}`),
      'decimal commas and spaces': commas(`t a[g]\n${rows((t, a) => `${t} ${a}`)}`),
      'quoted decimal commas': `"t","a (g)"\n${rows((t, a) => `"${commas(t)}","${commas(`${a}`)}"`)}`,
      'a title and an empty first column': `Run 2 (2019),,\n,,\n,T,ACC (G)\n${rows((t, a) => `,${t},${a}`)},,\n`,
      'units in a row of their own': `time,NS\ns,g\n${PAIRS}`,
      'units in a note': `Site G, PGA = 205 cm/s2\nUnits: g\n${PAIRS}`,
      'a title with as many words as columns': `Time history\nUnits: g\n${rows((t, a) => `${t} ${a}`)}`,
      'a title that names the quantity': `Acceleration record\nUnits: g\nAcceleration record\n${rows((t, a) => `${t} ${a}`)}`,
      'a short title over one column': `dt=0.01, in g\nTime history\n${COLUMN}`,
      milliseconds: `time (ms),acc (g)\n${rows((_, a, i) => `${10 * i},${a}`)}`,
      'row numbers and notes': `No,time,acc_g,note\n${rows((t, a, i) => `${i + 1},${t},${a},${i ? '' : 'start'}`)}`,
      'time last': `acc (g),time (s)\n${rows((t, a) => `${a},${t}`)}`,
      'velocity beside it': `Time (s) Vel (cm/s) Acc (g) Disp (cm)\n${rows((t, a) => `${t} 1 ${a} 2`)}`,
      'uneven tabs': `t\ta (g)\n${rows((t, a, i) => `${t}${i % 3 ? '\t' : '\t\t'}${a}`)}`,
      'a summary below': `${CSV}Max,0.2\n`,
      'a rate in the header': `# Sampling rate: 100 Hz\n# acceleration in g\n${COLUMN}`,
      'a count and a step in the header': `NPTS=63, DT=10 ms, units of g\n${wrapped(VALUES, 8, ' ')}`,
      'several pairs a line': `in g\n${wrapped(PAIRS.trim().split(/[,\n]/), 8, ' ')}`,
    }),
  )('reads %s', (_, text) => expectRecord(read(text)));

  it.each(
    Object.entries({ 'm/s²': 1, 'cm/sec/sec': 0.01, gal: 0.01, 'mm s-2': 0.001, 'in/s^2': 0.0254, 'ft/s**2': 0.3048 }),
  )('knows the unit %s', (unit, factor) =>
    expectRecord(read(Buffer.from(`t,a (${unit})\n${PAIRS}`, 'latin1')), factor),
  );

  it.each([
    [COLUMN, ['unit', 'dt']],
    [commas(COLUMN), ['unit', 'dt']],
    [wrapped(VALUES, 3, ','), ['unit', 'dt']],
    [PAIRS, ['unit']],
    [`Trigger level in g\nt,acc (V)\n${PAIRS}`, ['unit']],
    [`g = 9.81 m/s2\nt,acc (0.001 g)\n${PAIRS}`, ['unit']],
    [`t,acc (g/10)\n${PAIRS}`, ['unit']],
    [`x,acc (g)\n${rows((_, a, i) => `${i},${a}`)}`, ['dt']],
    [`time,acc (g)\n${rows((_, a, i) => `${10 * i},${a}`)}`, ['dt']],
  ])('asks for what is not stated (%#)', (text, needs) => {
    expect(() => read(text)).toThrow(MissingOptions);
    expect(() => read(text)).toThrow(expect.objectContaining({ needs }));
    expectRecord(read(text, GIVEN));
  });

  it('keeps components apart', () => {
    const { channels } = read(`Unit: gal\ndt = 0.02\nN-S E-W U-D\n${rows((_, a) => `${a} ${-a} ${2 * a}`)}`);
    expect(channels.map(({ name, dt }) => [name, dt])).toEqual(['N-S', 'E-W', 'U-D'].map((name) => [name, 0.02]));
    expect(channels[2].values[5]).toBeCloseTo(0.02 * VALUES[5], 14);
  });

  it('sees through rounded times', () => {
    const record = read(`t,a (g)\n${rows((_, a, i) => `${(i / 128).toFixed(4)},${a}`)}`);
    expect([record.channels[0].dt, record.warnings]).toEqual([1 / 128, []]);
  });

  it('resamples uneven steps, and says so', () => {
    const { channels, warnings } = read('time,acc (m/s2)\n0,0\n0.1,1\n0.4,4\n0.5,0\n');
    [0, 1, 2, 3, 4, 0].forEach((value, i) => expect(channels[0].values[i]).toBeCloseTo(value, 12));
    expect(warnings).toEqual([expect.stringMatching(/uneven.*line 4/)]);
  });

  it.each([
    [withLine(CSV, 2, '0.00,oops'), /line 2 holds "oops"/],
    [withLine(CSV, 30, '0.28,#N/A'), /line 30 holds "#N\/A"/],
    [withLine(CSV, 2, 'about 0.00,0'), /line 2 holds "about/],
    [withLine(CSV, 2, 'zero,0'), /line 2 holds "zero/],
    [rows((t, a) => `${t} s,${a}`), /"0.00 s" on line 1/],
    [`time (s)\n${rows((t) => t)}`, /no accelerations/],
    [withLine(CSV, 30, '0.28,'), /line 30 has no value/],
    [withLine(CSV, 30, '0.28,0,5'), /line 30 has more/],
    [withLine(CSV, 30, '0.1,0'), /line 30 has the time 0.1/],
    [`${CSV}0.63`, /line 65.*cut short/],
    [withLine(COLUMN, 1, 'NaN'), /line 1 holds "NaN"/],
    [withLine(commas(COLUMN), 9, '0.5'), /line 9 holds "0.5"/],
    [`63\n${COLUMN}`, /line 1.*number of samples/],
    [`NPTS = 80\n${COLUMN}`, /80.*63/],
    [`time (s),velocity (cm/s)\n${PAIRS}`, /line 1.*velocity/],
    [`Displacement history\n${COLUMN}`, /line 1.*displacement/],
    [`T (s),Sa (g)\n${PAIRS}`, /spectrum/],
    [`Period (s),Acceleration (g)\n${PAIRS}`, /spectrum/],
    [`t;a (gal)\n0;12\n1;1,234\n2;987\n`, /thousands/],
    [`Scale Factor      1000(gal)/4000000\n${wrapped(VALUES, 8, ' ')}`, /sampling rate/],
    [`1 2 3\n4 5 6\n7 8 9\n${wrapped(VALUES, 8, ' ')}`, /not one table/],
    ['', /no table/],
    ['\x89PNG\0 some picture', /not a text file/],
  ])('refuses, by line, what it cannot be sure of (%#)', (text, message) =>
    expect(() => read(text, GIVEN)).toThrow(message),
  );

  it('refuses a unit or a step that contradicts the file', () => {
    expect(() => read(CSV, { unit: 'm/s2' })).toThrow(/unit as g/);
    expect(() => read(CSV, { dt: 0.02 })).toThrow(/step of 0.01 s/);
  });
});

describe('what the user says', () => {
  it.each([
    [`63\n${COLUMN}`, { ...GIVEN, skipRows: 1 }],
    [`1 2 3\n4 5 6\n7 8 9\nin g\n${PAIRS}`, { skipRows: 3 }],
    [`a,b,c\n${rows((t, a) => `${-a},${a},${t}`)}`, { unit: 'g', column: 2, timeColumn: 3 }],
    [`t,a (g),t,b (g)\n${rows((t, a) => `${2 * Number(t)},0,${t},${a}`)}`, { column: 4 }],
    [`A B C\n${wrapped(VALUES, 3, ' ')}`, { ...GIVEN, wrapped: true }],
    [
      wrapped(
        VALUES.flatMap((a) => [a, a]),
        2,
        ' ',
      ),
      { ...GIVEN, wrapped: false, column: 1 },
    ],
    [commas(COLUMN), { ...GIVEN, separator: 'semicolon', decimal: 'comma' }],
    [`time (s),acc (m/s2)\n${rows((t, a) => `${2 * Number(t)},${a}`)}`, { ...GIVEN, override: true }],
  ])('is followed (%#)', (text, options) => expectRecord(read(text, options)));

  it('settles a doubt', () => {
    const values = (text, options) =>
      read(text, { unit: 'm/s2', dt: 1, ...options }).channels.map((one) => [...one.values]);
    expect(values('0;12\n1;1,5\n2;1,234\n', { decimal: 'comma', timeColumn: 1 })).toEqual([[12, 1.5, 1.234]]);
    expect(values('0,25\n0,50\n0,10\n', { separator: 'comma', decimal: 'point', wrapped: false })[1]).toEqual([
      25, 50, 10,
    ]);
    const cyrillic = Buffer.from(`t,\xd1\xde (g)\n${PAIRS}`, 'latin1');
    expect(read(cyrillic, { encoding: 'windows-1251' }).channels[0].name).toBe('СЮ (g)');
  });

  it('is warned of where it overrides the file, and refused where it cannot hold', () => {
    expect(read(CSV, { unit: 'm/s2', override: true }).warnings).toEqual([expect.stringMatching(/unit as g.*m\/s2/)]);
    expect(() => read(CSV, { column: 5 })).toThrow(/Choose from 1, 2/);
    expect(() => read(CSV, { column: 1 })).toThrow(/holds the times/);
  });
});

it('answers any damaged file with a finite record or a clear error', () => {
  const files = fc.constantFrom(CSV, COLUMN, at2(), wrapped(VALUES, 8, ' '), 't,a\n0,1\n1,2\n');
  const junk = fc.string({ unit: fc.constantFrom(...'0159.,;-eE \t\n"#(x'), maxLength: 6 });
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(5), fc.nat(900)), junk), { maxLength: 4 });
  fc.assert(
    fc.property(files, edits, (file, changes) => {
      const text = changes.reduce((all, [at, cut, added]) => {
        const from = at % (all.length + 1);
        return all.slice(0, from) + added + all.slice(from + cut);
      }, file);
      try {
        return read(text, GIVEN).channels.every(({ dt, values }) => dt > 0 && values.every(Number.isFinite));
      } catch (error) {
        return error instanceof ProblemError && !/undefined|NaN/.test(error.message);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
