// Times Duhamel beside its peers. See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { recordSuite, singleMotion } from './records.mjs';
import { duhamel, peerRunner } from './sides.mjs';
import { batch, plainBatch } from './workloads/batch.mjs';
import { frames } from './workloads/frames.mjs';
import { growth } from './workloads/growth.mjs';
import { hingedFrameHistory } from './workloads/hinged-frame.mjs';
import { spectra } from './workloads/spectra.mjs';
import { wallHistory, wallModes } from './workloads/wall.mjs';

/**
 * A workload has a `target` ratio, the Python `packages` of its peer, and `prepare(context)`, which returns:
 * - `ours()`, one timed run, giving `{ seconds, ... }`;
 * - `theirs()`, the peer's best of `context.repeats` runs, giving `{ name, seconds, others?, ... }`;
 * - `compare(ours, theirs)`, which throws unless they agree, and otherwise says how closely they do.
 * One without a peer has `report(context)` instead, which returns its lines.
 */
const WORKLOADS = {
  spectra,
  'wall-history': wallHistory,
  'wall-modes': wallModes,
  'hinged-frame': hingedFrameHistory,
  batch,
  'batch-plain': plainBatch,
  growth,
  frames,
};

function count(text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number, 1 or more.');
}

const bySeconds = (a, b) => a.seconds - b.seconds;

async function measure(workload, { records, motion, repeats, rounds, python }, scratch) {
  const context = {
    duhamel,
    records: () => recordSuite(records, scratch),
    motion: () => singleMotion(motion),
    repeats,
    scratch,
  };
  if (workload.report) return workload.report(context);
  const { ours, theirs, compare } = await workload.prepare({ ...context, peer: peerRunner(python, workload.packages) });
  const turns = Array.from({ length: rounds }, () => ({
    peer: theirs(),
    runs: Array.from({ length: repeats }, ours).sort(bySeconds),
  }));
  const [peer] = turns.map((turn) => turn.peer).sort(bySeconds);
  const runs = turns.flatMap((turn) => turn.runs).sort(bySeconds);
  const agreement = compare(runs[0], peer);
  const time = (seconds) => `${seconds.toPrecision(3)} s`;
  const ratio = (seconds) => `${(seconds / runs[0].seconds).toFixed(1)}×`;
  return [
    `Duhamel    ${time(runs[0].seconds)} (slowest ${time(runs.at(-1).seconds)})`,
    `peer       ${time(peer.seconds)}, ${peer.name}`,
    `ratio      ${ratio(peer.seconds)} (target ${workload.target}×)`,
    ...(rounds > 1
      ? [`by round   ${turns.map((turn) => (turn.peer.seconds / turn.runs[0].seconds).toFixed(1)).join(', ')}`]
      : []),
    ...(peer.others ?? []).map(({ name, seconds }) => `beside     ${time(seconds)}, ${name}: ${ratio(seconds)}`),
    `agreement  ${agreement}`,
  ];
}

async function bench(names, options) {
  const unknown = names.find((name) => !Object.hasOwn(WORKLOADS, name));
  if (unknown) throw new Error(`There is no workload "${unknown}". Choose from ${Object.keys(WORKLOADS).join(', ')}.`);
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, best of ${options.repeats * options.rounds}`,
  );
  console.log(`Records: ${options.records ?? 'synthetic'}; motion: ${options.motion ?? 'synthetic'}`);
  const scratch = mkdtempSync(join(tmpdir(), 'duhamel-bench-'));
  try {
    for (const name of names.length > 0 ? names : Object.keys(WORKLOADS)) {
      console.log(`\n${name}`);
      for (const line of await measure(WORKLOADS[name], options, scratch)) console.log(`  ${line}`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

await new Command('npm run bench --')
  .argument('[workloads...]', `any of ${Object.keys(WORKLOADS).join(', ')} (default: all)`)
  .option('--records <folder>', 'a folder of PEER AT2 files (default: synthetic motions)')
  .option('--motion <file>', 'the record that shakes the wall and the frame (default: a synthetic motion)')
  .option('--repeats <count>', 'the runs of each side, of which the fastest counts', count, 5)
  .option('--rounds <count>', 'how often the sides take turns at those, on a machine whose speed drifts', count, 1)
  .option('--python <program>', 'a Python that has the peers (default: bench/.venv)', process.env.DUHAMEL_PYTHON)
  .action(bench)
  .parseAsync()
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
