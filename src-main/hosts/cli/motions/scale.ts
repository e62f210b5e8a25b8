import { mkdir } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { scaled } from '@main/engine/signals/series';
import { cannot } from '@main/projects/file-errors';
import { openProject } from '@main/projects/open';
import { signalTasks } from '@main/services/signals';
import { describeSpectrum } from '@shared/design-spectra';
import { formatNumber, formatPercent } from '@shared/format';
import type { SuiteAssessment } from '@shared/motions';
import { badInput } from '@shared/problems';
import type { Signal } from '@shared/project/signals';
import type { Suite } from '@shared/project/targets';
import { GRAVITY, SI_UNITS } from '@shared/units';
import { print, printJson } from '../output';
import { formatTable } from '../table';
import { optionalNumberOf, parseRatio, rangeOf } from '../flags';
import { chooseItem, projectItem, readMotions, warningsOf, type Motion, type SourceFlags } from './sources';
import { readTarget } from './target';
import { writeMotion } from './write';

interface ScaleFlags extends SourceFlags {
  target?: string;
  range?: string;
  share?: string;
  out?: string;
  format: string;
  outputUnit?: string;
}

/** What was named on the command line, or else the same from a project's suite. */
async function settingsOf(
  files: string[],
  flags: ScaleFlags,
): Promise<{ files: string[]; target: string } & Pick<Suite, 'periods' | 'share'>> {
  const given = {
    periods: flags.range === undefined ? undefined : rangeOf('range', flags.range),
    share: optionalNumberOf('share', flags.share, parseRatio),
  };
  if (flags.target !== undefined) return { files, target: flags.target, ...given };
  const item = files.length === 1 && projectItem(files[0]);
  const suite = item && chooseItem('suite', item, (await openProject(item.file)).suites);
  if (!item || !suite || suite.target === undefined)
    throw badInput('There is no target. Give --target and --range, or a suite that has them.');
  const named = (id: string): string => `${item.file}#${id}`;
  return {
    files: suite.signals.map(named),
    target: named(suite.target),
    periods: given.periods ?? suite.periods,
    share: given.share ?? suite.share,
  };
}

function formatAssessment({
  records,
  complies,
  lowestRatio,
  lowestAt,
  share,
  meanPga,
  requiredPga,
}: SuiteAssessment): string {
  const inG = (value: number): string => `${formatNumber(value / GRAVITY)} g`;
  return [
    `As it stands, the suite ${complies ? 'complies' : 'does not comply'}.`,
    `Its mean is lowest at ${formatNumber(lowestAt, 3)} s: ${formatPercent(lowestRatio, 4)} of the target, where ${formatPercent(share, 4)} is asked.`,
    ...(requiredPga === null ? [] : [`Its mean PGA is ${inG(meanPga)}, where ${inG(requiredPga)} is asked.`]),
    '',
    formatTable(
      ['Record', 'PGA (g)', 'Factor to fit', 'Factor to comply', 'PGA then (g)'],
      records.map(({ id, pga, fittingFactor, complyingFactor }) => [
        id,
        pga / GRAVITY,
        fittingFactor,
        complyingFactor,
        (complyingFactor * pga) / GRAVITY,
      ]),
    ),
  ].join('\n');
}

async function writeScaled(
  folder: string,
  motions: Motion[],
  { records }: SuiteAssessment,
  flags: ScaleFlags,
): Promise<string[]> {
  await mkdir(folder, { recursive: true }).catch(cannot('make', folder));
  const lines: string[] = [];
  for (const [k, motion] of motions.entries()) {
    const stem = (projectItem(motion.file)?.id ?? parse(motion.file).name).replace(/[^\p{L}\p{N}_.-]+/gu, '_');
    const values = scaled(motion.values, records[k].complyingFactor);
    lines.push(
      await writeMotion(join(folder, `${k + 1}-${stem}.${flags.format}`), { ...motion, values }, flags.outputUnit),
    );
  }
  return lines;
}

export async function scale(named: string[], flags: ScaleFlags): Promise<void> {
  const { files, target, periods, share } = await settingsOf(named, flags);
  if (!periods) throw badInput('There is no range of periods. Give --range, such as 0.2 to 2 times the first period.');
  const [spectrum, motions] = [await readTarget(target), await readMotions(files, flags)];
  const signals = motions.map(({ file, dt, values }): Signal => ({
    id: file,
    type: 'samples',
    dt,
    values: Array.from(values),
  }));
  const suite = { id: 'suite', signals: signals.map(({ id }) => id), target: spectrum.id, periods, share };
  const assessment = await signalTasks['suite.assess']({
    suite,
    library: { signals, spectra: [spectrum] },
    units: SI_UNITS,
    file: null,
  });
  const written = flags.out === undefined ? [] : await writeScaled(flags.out, motions, assessment, flags);
  const warnings = warningsOf(motions);
  if (flags.json) return printJson({ ...assessment, warnings });
  print(`${describeSpectrum(spectrum)}, from ${periods[0]} to ${periods[1]} s\n\n${formatAssessment(assessment)}`);
  for (const warning of [...warnings, ...assessment.notes]) print(`Warning: ${warning}`);
  for (const line of written) print(line);
}
