/** One invented motion, written as each agency lays out its files. The headers describe no real event. */

export const COUNT = 60;
export const DT = 0.02;

/** In cm/s², to 0.1, with a mean of zero, and large enough for fixed-width fields to touch. */
export function motion(channel = 0): number[] {
  const half = Array.from(
    { length: COUNT / 2 },
    (_, i) => Math.round((9000 - 1000 * channel) * Math.sin(i / 2 + 1)) / 10,
  );
  return [...half, ...half.map((value) => -value)];
}

const THREE = [0, 1, 2];
const peak = (channel = 0) => Math.max(...motion(channel).map(Math.abs));
const text = (...lines: (string | string[])[]) => `${lines.flat().join('\n')}\n`;
const fixed =
  (digits: number, factor = 1) =>
  (value: number) =>
    (value * factor).toFixed(digits);
const exponent = (digits: number) => (value: number) => value.toExponential(digits).toUpperCase();
const filled = (length: number, fill: number, known: Record<number, number>) =>
  Array.from({ length }, (_, i) => known[i + 1] ?? fill);

function block(values: number[], perLine: number, width: number, write: (value: number) => string = String) {
  const cells = values.map((value) => write(value).padStart(width));
  return Array.from({ length: Math.ceil(cells.length / perLine) }, (_, i) =>
    cells.slice(i * perLine, (i + 1) * perLine).join(''),
  );
}

const pairs = (values: number[]) => values.flatMap((value, i) => [i * DT, value]);

const peerAt2 = () =>
  text(
    [
      'PEER NGA STRONG MOTION DATABASE RECORD',
      'Testland, 2/3/2001, Hill, 90',
      'ACCELERATION TIME SERIES IN UNITS OF G',
    ],
    `NPTS=   ${COUNT}, DT=   .0200 SEC`,
    block(motion(), 5, 15, (value) => exponent(7)(value / 980.665).replace(/E([-+])/, 'E$10')),
  );

export const esm = ({ kind = 'ACCELERATION', creator = '', old = false } = {}) =>
  text(
    ['EVENT_NAME: TESTLAND', 'EVENT_DATE_YYYYMMDD: 20010203', 'EVENT_LATITUDE_DEGREE: 1.0', 'NETWORK: XX'],
    ['STATION_CODE: ABC', 'STATION_NAME: Hill', `SAMPLING_INTERVAL_S: ${DT}`, `NDATA: ${COUNT}`],
    old ? ['COMPONENT: NS', 'UNITS: m/s^2'] : ['STREAM: HNE', 'UNITS: cm/s^2', `PGA_CM/S^2: ${peak()}`],
    [`DATA_TYPE: ${kind}`, `DATA_CREATOR: ${creator}`, 'USER1: '],
    old ? block(motion(), 5, 13, (value) => exponent(7)(value / 100)) : motion().map(fixed(6)),
  );

export const afad = (place = 'HILL') =>
  text(
    [
      'STRONG GROUND MOTION RECORDS OF TURKIYE',
      `PLACE : ${place}`,
      'EARTHQUAKE DATE : 2001/02/03',
      'STATION ID : 0001',
    ],
    [`NUMBER OF DATA : ${COUNT}`, `SAMPLING INTERVAL (sec) : ${DT}`],
    `RAW PGA VALUES (gal) : (N-S) ${peak(0)} (E-W) ${peak(1)} (U-D) ${peak(2)}`,
    '   N-S    E-W    U-D',
    block(
      motion().flatMap((_, i) => THREE.map((channel) => motion(channel)[i])),
      3,
      13,
      fixed(6),
    ),
  );

export const knet = (direction = 'N-S') =>
  text(
    [
      'Origin Time       2001/02/03 04:05:00',
      'Lat.              1.0',
      'Mag.              6.0',
      'Station Code      ABC001',
    ],
    ['Sampling Freq(Hz) 50Hz', 'Duration Time(s)  1.2', `Dir.              ${direction}`],
    ['Scale Factor      2000(gal)/8000000', `Max. Acc. (gal)   ${peak()}`, 'Memo.'],
    block(motion(), 8, 9, (value) => `${Math.round(4000 * value) + 1234} `),
  );

export const cwb = () =>
  text(
    [
      '#Earthquake Information',
      '#Origin Time(GMT+08): 2001/02/03-04:05:06',
      '',
      '#StationCode: ABC',
      '#StationName: Hill',
    ],
    ['#RecordLength(sec): 1.2', '#SampleRate(Hz): 50', '#AmplitudeUnit:  gal. DCoffset(corr)'],
    [`#AmplitudeMAX. U: 1.0~ -${peak()}`, '#DataSequence: Time U(+); N(+); E(+)', '#Data: 4F8.3'],
    block(
      motion().flatMap((_, i) => [i * DT, ...THREE.map((channel) => motion(channel)[i])]),
      4,
      8,
      fixed(3),
    ),
  );

export const smc = ({ kind = '2 CORRECTED ACCELEROGRAM', paired = false } = {}) =>
  text(
    [
      kind,
      '*',
      'ABC\0\0',
      '  2001  02  03  0405 Testland',
      '*',
      'station = Hill      component= 360',
      '*',
      '*',
      '*',
      '*',
      '*',
    ],
    block(filled(48, -32768, { 16: 2, 17: COUNT }), 8, 10),
    block(filled(50, 1.7e38, paired ? {} : { 2: 1 / DT, 30: peak(), 32: -peak() }), 5, 15, exponent(7)),
    ['| A comment', '| 1 2 3'],
    block(paired ? pairs(motion()) : motion(), 8, 10, exponent(4)),
  ).replace('\0\0', kind.includes('ACC') ? '\0\0' : '');

export const geonet = (corrected = true) =>
  THREE.map((channel) => {
    const others = corrected ? COUNT : 0;
    return text(
      [
        `${corrected ? 'Corrected' : 'Uncorrected'} accelerogram 1 GNS Science`,
        'Site ABC',
        'Hill',
        '',
        '',
        '',
        'Testland',
      ],
      ['2001 February 03', '', `Number of points ${COUNT}`, '', '', `Component ${['N10E', 'S80E', 'Up'][channel]}`],
      [`Acceleration:  peak ${fixed(1, 10)(peak(channel))} mm/s/s`, 'Velocity', 'Displacement'],
      block(filled(40, 0, { 31: 4 * COUNT, 34: COUNT, 35: others, 36: others }), 10, 8),
      block(filled(60, 0, { 25: DT / 4, 26: DT }), 10, 8, fixed(4)),
      block(motion(channel), 10, 8, fixed(2, 10)),
      corrected ? [1, 2].flatMap(() => block(motion(), 10, 8, fixed(2))) : [],
    );
  }).join('');

const csmipText = (channel: number) => [
  ...['Uncorrected Accelerogram Data', 'Testland Earthquake', 'February 3, 2001', '', 'Station No. 123   1.0N', 'Hill'],
  `Chan  ${channel + 1}: ${['360 Deg', 'Up', ' 90 Deg'][channel]}`,
];
const csmipNumbers = (channel: number, reals: number) => [
  ...block(filled(100, 0, { 1: channel + 1, 4: 3 }), 16, 5),
  ...block(filled(reals, 0, { 61: DT }), 8, 10, fixed(5)),
];
const csmipEnd = '/&  ----------  End of data for channel  ----------';

export const csmipV2 = (old = false) =>
  THREE.map((channel) => {
    const title = (quantity: string, unit: string) =>
      ` ${COUNT} points of ${quantity} data equally spaced at  .020 sec${old ? `.  (units: ${unit})` : `, in ${unit}. (8f10.5)`}`;
    const written = text(
      ['Corrected accelerogram', ...csmipText(channel), ...Array(7).fill('')],
      [
        ` ${COUNT} points of corrected accel, veloc and displ data`,
        '',
        `Peak acceleration = ${peak(channel)} cm/sec/sec`,
      ],
      [...Array(7).fill(''), ...csmipNumbers(channel, 100)],
      [title('accel', old ? 'cm/sec/sec' : 'cm/sec2'), ...block(motion(channel), 8, 10, fixed(5))],
      [
        title('veloc', 'cm/sec'),
        ...block(motion(), 8, 10, fixed(3)),
        title('displ', 'cm'),
        ...block(motion(), 8, 10, fixed(3)),
      ],
      csmipEnd,
    );
    return old ? written.toUpperCase() : written;
  }).join('');

const csmipV1 = (film = false) =>
  THREE.map((channel) =>
    text(
      [
        ...csmipText(channel),
        '',
        '',
        '',
        `No. of Points = ${COUNT}`,
        `Units of uncor data are sec and ${film ? 'G/10.' : 'g .'}`,
        '',
      ],
      csmipNumbers(channel, 50),
      film
        ? block(pairs(motion(channel).map((value) => value / 98.0665)), 10, 7, fixed(3))
        : [
            ` ${COUNT} Accelerogram points at 50 pts/sec in units of g .  Format: (8f9.6)`,
            ...block(motion(channel), 8, 9, fixed(6, 1 / 980.665)),
          ],
      csmipEnd,
    ),
  ).join('');

export function cosmosSeries(
  channel = 0,
  { kind = 'acceleration', unit = 'cm/sec2(04)', factor = 1, offset = 0 } = {},
) {
  return text(
    [
      `Corrected ${kind}    (Format v01.20 with 13 text lines)`,
      'Testland',
      '',
      '',
      'Statn No: 05- 1 Code:XX-ABC  CGS  Hill',
      '',
    ],
    [
      'Recorder: ( 3 Chns of 3 at Sta)',
      '',
      `Sta Chan  ${channel + 1}: 90 deg (Rcrdr Chan  ${channel + 1})`,
      '',
      '',
      '',
      '',
    ],
    [' 100 Integer-header values follow on  10 lines, Format= (10I8)', ...block(filled(100, -999, {}), 10, 8)],
    ' 100 Real-header values follow on  20 lines, Format= (5F11.6)',
    block(filled(100, -999, { 22: 2, 34: 0.005, 42: 1.25, 62: 1000 * DT }), 5, 11, fixed(6)),
    ['   1 Comment line(s) follow, each starting with a "|":', '| 1 2 3'],
    `   ${COUNT} ${kind} pts, approx   1 secs, units=${unit},Format=(7F11.3)`,
    block(
      motion(channel).map((value) => value * factor + offset),
      7,
      11,
      fixed(3),
    ),
    'End-of-data',
  );
}

const cosmos = () => THREE.map((channel) => cosmosSeries(channel)).join('');

/** Each file with its format and its number of channels. */
export const AGENCY_FILES: Record<string, [string, string, number]> = {
  'PEER AT2': [peerAt2(), 'peer-at2', 1],
  ESM: [esm(), 'esm', 1],
  'ITACA 1': [esm({ old: true, kind: 'PROCESSED ACCELERATION' }), 'esm', 1],
  'AFAD as ESM': [esm({ creator: 'AFAD', kind: 'Acceleration' }), 'afad', 1],
  'AFAD table': [afad(), 'afad', 3],
  'K-NET': [knet(), 'knet', 1],
  CWB: [cwb(), 'cwb', 3],
  SMC: [smc(), 'smc', 1],
  'GeoNet V1A': [geonet(false), 'geonet', 3],
  'GeoNet V2A': [geonet(), 'geonet', 3],
  'CSMIP V1': [csmipV1(), 'csmip', 3],
  'CSMIP V1 from film': [csmipV1(true), 'csmip', 3],
  'CSMIP V2': [csmipV2(), 'csmip', 3],
  'CSMIP V2 in capitals': [csmipV2(true), 'csmip', 3],
  COSMOS: [cosmos(), 'cosmos', 3],
};
