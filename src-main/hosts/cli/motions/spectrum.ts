import { SPECTRUM_KERNELS } from '@main/engine/kernels/groups';
import { fourierSpectrum } from '@main/engine/signals/fourier';
import { inelasticSpectrum } from '@main/engine/signals/inelastic-spectra';
import { rotatedSpectrum } from '@main/engine/signals/rotated-spectra';
import { elasticSpectra } from '@main/engine/signals/spectra';
import { formatPercent } from '@shared/format';
import { badInput } from '@shared/problems';
import { GRAVITY } from '@shared/units';
import { withProgress } from '../progress';
import { numbersOf, optionalNumberOf, parseRatio, periodsOf } from '../flags';
import { useSpareCores } from '../spare-cores';
import { curves, showCurves } from './show';
import { readMotions, warningsOf, type Motion, type SourceFlags } from './sources';
import type { Curves } from './write';

interface SpectrumFlags extends SourceFlags {
  damping?: string;
  periods?: string;
  rotd?: boolean;
  ductility?: string;
  reduction?: string;
  hardening?: string;
  fourier?: boolean;
  smooth?: string;
  output?: string;
}

interface Entry {
  json: object;
  table(): Curves;
}

/** With fewer, their elastic spectra are done before a helper would have started. */
const MANY_FILES = 4;

const inG = (values: number[]): number[] => values.map((value) => value / GRAVITY);
const titleOf = (file: string, damping: number): string => `${file}, ${formatPercent(damping, 4)} damping`;

function elastic(motion: Motion, dampings: number[], flags: SpectrumFlags): Entry[] {
  return elasticSpectra(motion, dampings, periodsOf(flags.periods)).map((spectrum) => ({
    json: { file: motion.file, ...spectrum },
    table: () =>
      curves(titleOf(motion.file, spectrum.damping), {
        'Period (s)': spectrum.periods,
        'SD (m)': spectrum.sd,
        'SV relative (m/s)': spectrum.sv,
        'SA absolute (m/s²)': spectrum.sa,
        'PSV (m/s)': spectrum.psv,
        'PSA (m/s²)': spectrum.psa,
        'PSA (g)': inG(spectrum.psa),
      }),
  }));
}

function inelastic(motion: Motion, dampings: number[], flags: SpectrumFlags): Entry[] {
  const periods = periodsOf(flags.periods).filter(
    (period) => flags.periods !== undefined || period >= Math.max(0.05, motion.dt),
  );
  const hardening = optionalNumberOf('hardening', flags.hardening, parseRatio);
  const constant = flags.ductility === undefined ? 'reduction' : 'ductility';
  return dampings.flatMap((damping) =>
    numbersOf(constant, flags[constant]!, '2,4').map((value) => {
      const spectrum = inelasticSpectrum(motion, { periods, damping, hardening, [constant]: value });
      return {
        json: { file: motion.file, ...spectrum },
        table: () =>
          curves(`${titleOf(motion.file, damping)}, ${constant} ${value}`, {
            'Period (s)': periods,
            'Yield displacement (m)': spectrum.yieldDisplacement,
            'Peak displacement (m)': spectrum.peakDisplacement,
            Ductility: spectrum.ductility,
            'Strength reduction': spectrum.reduction,
            'Yield strength / mass (g)': inG(spectrum.yieldAcceleration),
          }),
      };
    }),
  );
}

function fourier(motion: Motion, _dampings: number[], flags: SpectrumFlags): Entry[] {
  const { frequencies, amplitudes } = fourierSpectrum(motion, optionalNumberOf('smooth', flags.smooth));
  const table = (): Curves =>
    curves(motion.file, { 'Frequency (Hz)': frequencies, 'Fourier amplitude (m/s)': amplitudes });
  return [{ json: { file: motion.file, frequencies, amplitudes }, table }];
}

function rotated(motions: Motion[], dampings: number[], flags: SpectrumFlags): Entry[] {
  if (motions.length !== 2)
    throw badInput('--rotd needs the two horizontal components. Name two files, or one with --channel 1,2.');
  const files = motions.map(({ file }) => file);
  return dampings.map((damping) => {
    const spectrum = rotatedSpectrum(motions[0], motions[1], damping, periodsOf(flags.periods));
    const columns = {
      'Period (s)': spectrum.periods,
      'RotD100 (g)': inG(spectrum.rotD100),
      'RotD50 (g)': inG(spectrum.rotD50),
    };
    return {
      json: { files, ...spectrum },
      table: () => curves(titleOf([...new Set(files)].join(' and '), damping), columns),
    };
  });
}

export async function spectrum(files: string[], flags: SpectrumFlags): Promise<void> {
  const dampings = numbersOf('damping', flags.damping ?? '0.05', '0.02,0.05', parseRatio);
  const isInelastic = (flags.ductility ?? flags.reduction) !== undefined;
  if (flags.hardening !== undefined && !isInelastic) throw badInput('--hardening needs --ductility or --reduction.');
  if (files.length >= MANY_FILES) useSpareCores(SPECTRUM_KERNELS);
  const motions: Motion[] = [];
  for (const channel of flags.rotd && flags.channel ? flags.channel.split(',') : [flags.channel]) {
    motions.push(...(await readMotions(files, { ...flags, channel })));
  }
  const warnings = warningsOf(motions);
  for (const ratio of dampings.filter((damping) => damping >= 1)) {
    warnings.push(
      `A damping ratio of ${ratio} is ${formatPercent(ratio, 4)} of critical. For ${ratio}%, write ${ratio}%.`,
    );
  }

  const entriesOf = flags.fourier || flags.smooth ? fourier : isInelastic ? inelastic : elastic;
  const start = performance.now();
  const entries = flags.rotd
    ? rotated(motions, dampings, flags)
    : withProgress('spectra', (report) =>
        motions.flatMap((motion, index) => {
          report?.({ stage: motion.file, fraction: index / motions.length });
          return entriesOf(motion, dampings, flags);
        }),
      );
  const document = { seconds: (performance.now() - start) / 1000, warnings, spectra: entries.map(({ json }) => json) };
  await showCurves(
    document,
    entries.map(({ table }) => table()),
    flags,
  );
}
