import { driftWarnings, measuresOf } from '@main/engine/signals/measures';
import { processed } from '@main/engine/signals/processing/apply';
import { sampleSignal } from '@main/projects/signals';
import { badInput } from '@shared/problems';
import { describeStep, type Step } from '@shared/project/processing';
import { SI_UNITS } from '@shared/units';
import { print, printJson } from '../output';
import { formatMeasures } from '../printers/measures';
import { numberOf } from '../flags';
import { readMotion, type Motion, type SourceFlags } from './sources';
import type { StepFlag } from './step-flags';
import { stepOf } from './steps';
import { readTarget } from './target';
import { writeMotion } from './write';

interface ProcessFlags extends SourceFlags {
  target?: string;
  with?: string;
  withChannel?: string;
  output?: string;
  outputUnit?: string;
}

async function applyAndShow(original: Motion, given: [StepFlag, string][], flags: ProcessFlags): Promise<void> {
  const spectra = flags.target === undefined ? [] : [await readTarget(flags.target)];
  const otherFile = flags.with ?? (flags.withChannel && original.file);
  const other = otherFile ? await readMotion(otherFile, { ...flags, channel: flags.withChannel }) : undefined;
  const steps = given.map((flag) => stepOf(flag, spectra[0]?.id ?? '', other?.file ?? ''));
  const has = (type: Step['type']): boolean => steps.some((step) => step.type === type);
  if (has('match') !== spectra.length > 0) throw badInput('--match and --target go together. Give both, or neither.');
  if (has('rotate') !== (other !== undefined))
    throw badInput('--rotate goes with the other component, given by --with or --with-channel.');
  if (has('rotate') && steps[0].type !== 'rotate')
    throw badInput('--rotate must be the first step, since the other component is not processed.');

  const warnings = [...original.warnings];
  const partners = new Map(other ? [[other.file, other]] : []);
  const motion = { ...original, ...processed(original, steps, { metresPerUnit: 1, spectra, partners, warnings }) };
  warnings.push(...driftWarnings(motion));
  const written = flags.output === undefined ? undefined : await writeMotion(flags.output, motion, flags.outputUnit);
  const [before, after] = [original, motion].map((one) => ({
    npts: one.values.length,
    dt: one.dt,
    ...measuresOf(one),
  }));
  if (flags.json) return printJson({ steps, warnings, before, after });
  print([original.file, ...steps.map((step, k) => `${k + 1}. ${describeStep(step)}`)].join('\n'));
  print(`\n${formatMeasures(['', 'Before', 'After'], [before, after])}`);
  for (const warning of warnings) print(`Warning: ${warning}`);
  if (written) print(written);
}

export async function processRecord(file: string, steps: [StepFlag, string][], flags: ProcessFlags): Promise<void> {
  await applyAndShow(await readMotion(file, flags), steps, flags);
}

type GenerateFlags = ProcessFlags & Record<'seed' | 'duration' | 'dt' | 'range', string>;

export async function generate(target: string, flags: GenerateFlags): Promise<void> {
  const [seed, duration, dt] = (['seed', 'duration', 'dt'] as const).map((flag) => numberOf(flag, flags[flag]));
  const file = `Synthetic motion of seed ${seed}`;
  const noise = await sampleSignal({ id: file, type: 'synthetic', seed, duration, dt, pga: 0.3 }, SI_UNITS, null);
  await applyAndShow({ ...noise, file }, [['match', flags.range]], { ...flags, target });
}
