import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runnerImport } from 'vite';
import { alias } from '../build-settings.mjs';

/** The samples, step and significant duration (5–95%) of the thirteen PEER records that docs/performance.md names. */
// prettier-ignore
const SUITE = [
  [7996, 0.005, 12.6], [7996, 0.005, 8.1], [2000, 0.02, 13.5], [7973, 0.005, 11.5], [18000, 0.005, 5.8],
  [1500, 0.02, 6.2], [2200, 0.02, 19.8], [1800, 0.02, 15.3], [7997, 0.005, 6.9], [7999, 0.005, 5], [4172, 0.01, 7],
  [18000, 0.005, 16.1], [11800, 0.005, 25.2],
];
/** A synthetic motion lasts about this many times its significant duration. */
const LENGTH_OVER_STRONG_PHASE = 2.2;
/** The peak of the shaking that fills the rest of the record, as a share of the main shock's. */
const CODA = 0.05;

/** Source modules make the inputs. What is timed is always the built program. */
async function source(path) {
  const options = { configFile: false, logLevel: 'error', resolve: { alias } };
  return (await runnerImport(join(alias['@main'], path), options)).module;
}

/** The batch's time includes reading the records, so their stand-ins are in the same format: seven figures, in g. */
function asAt2(inG, dt) {
  const lines = ['PEER FORMAT', 'Synthetic motion', 'ACCELERATION TIME SERIES IN UNITS OF G'];
  lines.push(`NPTS= ${inG.length}, DT= ${dt} SEC`);
  const cells = Array.from(inG, (value) => value.toExponential(6).toUpperCase().padStart(15));
  for (let first = 0; first < cells.length; first += 5) lines.push(cells.slice(first, first + 5).join(''));
  return `${lines.join('\n')}\n`;
}

async function writeSynthetic(folder) {
  const { syntheticMotion } = await source('engine/signals/synthetic.ts');
  const { GRAVITY } = await source('../src-shared/units.ts');
  return SUITE.map(([samples, dt, strong], index) => {
    const duration = (samples - 1) * dt;
    const { values } = syntheticMotion({ seed: index + 101, pga: CODA * 0.4, duration, dt });
    const shock = { seed: index + 1, pga: 0.4, duration: Math.min(duration, LENGTH_OVER_STRONG_PHASE * strong), dt };
    syntheticMotion(shock).values.forEach((value, i) => (values[i] += value));
    const file = join(folder, `synthetic-${index + 1}.at2`);
    const inG = values.map((value) => value / GRAVITY);
    writeFileSync(file, asAt2(inG, dt));
    return file;
  });
}

function listRecords(folder) {
  const names = readdirSync(folder).filter((name) => /\.at2$/i.test(name));
  if (names.length === 0) throw new Error(`${folder} holds no AT2 file.`);
  return names.sort().map((name) => resolve(folder, name));
}

/** `{ file, dt, values }` in m/s² for each record of the folder or, without one, for synthetic motions. */
export async function recordSuite(folder, scratch) {
  const { readRecord } = await source('records/read-record.ts');
  const files = folder ? listRecords(folder) : await writeSynthetic(scratch);
  return files.map((file) => {
    const [{ dt, values }] = readRecord(readFileSync(file), file).channels;
    return { file, dt, values: Array.from(values) };
  });
}

/** `{ dt, values }` in m/s² of a record or, without one, of a synthetic motion with the length and peak of El Centro. */
export async function singleMotion(file) {
  const { dt, values } = file
    ? (await source('records/read-record.ts')).readRecord(readFileSync(file), file).channels[0]
    : (await source('engine/signals/synthetic.ts')).syntheticMotion({ seed: 1, pga: 0.32, duration: 31.18, dt: 0.02 });
  return { dt, values: Array.from(values) };
}
