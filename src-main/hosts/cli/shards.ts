import { chmod, mkdir, readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { RunLog, openCached } from '@main/jobs/run-log';
import { cannot } from '@main/projects/file-errors';
import { openProject } from '@main/projects/open';
import { replaceFile } from '@main/projects/replace-file';
import { prepareRuns } from '@main/services/prepare';
import { runStudy } from '@main/services/studies';
import type { StudyRequest } from '@main/services/study-tasks';
import { plural } from '@shared/format';
import { badInput } from '@shared/problems';
import { findAnalysis } from '@shared/project/inputs';
import { isStudy } from '@shared/project/studies';
import { cacheOf, computerFor, thisThread, type ComputeFlags } from './compute';
import { badFlag } from './flags';
import { fail, print, printJson } from './output';
import { formatOutcome } from './printers/outcome';
import { withProgress } from './progress';
import { slurmScript } from './slurm';

interface ShardFlags extends ComputeFlags {
  only?: string;
  folder: string;
}

const SHARD_NAME = /^shard-\d+-of-(\d+)\.jsonl$/;

async function requestOf(file: string, { only }: { only?: string }): Promise<StudyRequest> {
  const project = await openProject(file);
  const studies = (only === undefined ? (project.analyses ?? []) : [findAnalysis(project, only)]).filter(isStudy);
  if (studies.length !== 1)
    throw badInput(
      studies.length > 1
        ? `"${file}" has several studies. Name one with --only.`
        : 'Only a suite, an IDA or a sweep has shards. Name one with --only.',
    );
  return {
    project,
    study: studies[0],
    file: resolve(file),
    signals: await prepareRuns(project, studies, resolve(file)),
  };
}

export async function shard(file: string, which: string, flags: ShardFlags): Promise<void> {
  const [number, count] = (/^(\d+)\/(\d+)$/.exec(which) ?? []).slice(1).map(Number);
  if (!(number >= 1 && number <= count))
    throw badInput(`The shard is "${which}", but it must be such as 3/8: the third of eight.`);
  const request = await requestOf(file, flags);
  await mkdir(flags.folder, { recursive: true }).catch(cannot('make', flags.folder));
  const target = join(flags.folder, `shard-${number}-of-${count}.jsonl`);
  const log = await RunLog.open(target);
  const computer = computerFor(request.project, [request.study], flags);
  const result = await withProgress(request.study.id, (onProgress) =>
    runStudy(computer, request, { openLog: async () => log, shard: { index: number - 1, count }, onProgress }),
  );
  if (log.failure) throw log.failure;
  print(`"${target}" holds ${plural('runs' in result ? result.runs.length : 0, 'run')}.`);
}

/** The runs also go into the cache, where `report` and the window then find them. */
export async function merge(file: string, flags: ShardFlags & { json?: boolean }): Promise<void> {
  const request = await requestOf(file, flags);
  const names = (await readdir(flags.folder).catch(cannot('list', flags.folder))).filter((name) =>
    SHARD_NAME.test(name),
  );
  if (names.length === 0) throw badInput(`"${flags.folder}" holds no shards. Run them with "duhamel study shard".`);
  const shards = new RunLog();
  for (const name of names) await shards.read(join(flags.folder, name));
  const count = Number(SHARD_NAME.exec(names[0])![1]);
  const result = await runStudy(thisThread, request, {
    openLog: (hash) => openCached(cacheOf(flags), hash),
    lookUp(hash, chain) {
      if (shards.runs.has(hash)) return shards.runs.get(hash)!;
      throw badInput(
        `Shard ${(chain % count) + 1}/${count} is missing or unfinished, or is of another project, record or build of Duhamel. Run it again.`,
      );
    },
  });
  if (flags.json) printJson({ analyses: [result] });
  else print(formatOutcome({ result, data: {} }, request.project));
  if (result.status === 'failed') fail(result.problems);
}

export async function slurm(
  file: string,
  flags: ShardFlags & Record<'shards' | 'cpus' | 'output', string>,
): Promise<void> {
  const [shards, cpus] = (['shards', 'cpus'] as const).map((flag) => {
    if (!/^[1-9]\d{0,3}$/.test(flags[flag])) throw badFlag(flag, flags[flag], 'a whole number from 1 to 9,999');
    return Number(flags[flag]);
  });
  const { study } = await requestOf(file, flags);
  const program = [process.execPath, process.argv[1]];
  await replaceFile(
    flags.output,
    slurmScript({ program, project: resolve(file), study: study.id, folder: resolve(flags.folder), shards, cpus }),
  );
  await chmod(flags.output, 0o755).catch(() => {});
  print(`Wrote "${flags.output}". Run it on a login node, with any options for sbatch after its name.`);
}
