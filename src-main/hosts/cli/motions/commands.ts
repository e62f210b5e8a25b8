import { Option, type Command } from 'commander';
import { STEP_FLAGS, type StepFlag } from './step-flags';

const JSON_FLAG = ['--json', 'print one JSON document instead of tables'] as const;
const TARGET = '"ec8:ag=0.25,ground=C", "asce7:SDS=1,SD1=0.6,TL=8", a file with a table, or PROJECT#SPECTRUM';
const MOTION_OUTPUT = ['-o, --output <file>', 'write the motion as .csv, .at2, or .txt for a single column'] as const;
const SPECTRUM_OUTPUT = ['-o, --output <file>', 'write a .csv table, or a single column as .txt'] as const;
const OUTPUT_UNIT = ['--output-unit <unit>', 'the unit of the accelerations written (default: g)'] as const;
const CHANNEL = ['--channel <number>', 'the channel of each file, counted from 1 (default: 1)'] as const;
const SPECTRUM_KINDS = ['rotd', 'ductility', 'reduction', 'fourier', 'smooth'];

function kindOfSpectrum(flags: string, description: string, ...companions: string[]): Option {
  const option = new Option(flags, description);
  return option.conflicts(SPECTRUM_KINDS.filter((kind) => ![option.attributeName(), ...companions].includes(kind)));
}

export function addMotionCommands(program: Command): void {
  const recordCommand = (name: string): Command =>
    program
      .command(name)
      .option('--unit <unit>', 'g, m/s2, cm/s2, mm/s2, in/s2 or ft/s2, for a file that states no unit')
      .option('--dt <seconds>', 'the time step, for a file that states none')
      .option('--override', 'let --unit and --dt replace what the file states')
      .option('--member <path>', 'the one file to read in a zip archive')
      .option('--sheet <name>', 'the sheet of a workbook (default: the one with the most rows of numbers)')
      .option('--encoding <name>', 'such as utf-8, windows-1254 or shift_jis')
      .option('--separator <name>', 'comma, semicolon, tab, bar or space')
      .option('--decimal <mark>', 'point or comma')
      .option('--skip-rows <count>', 'how many lines at the top hold no samples')
      .option('--time-column <number>', 'counted from 1, or 0 for none')
      .option('--column <number>', 'the one column of accelerations to read, counted from 1')
      .option('--wrapped', 'read the columns line by line, as one series')
      .option('--no-wrapped', 'read each column as a series of its own')
      .option(...JSON_FLAG);

  recordCommand('record')
    .description('read an accelerogram and print its peaks, intensity and duration')
    .argument('<file>', "an agency's record, text, a workbook, or a zip archive or folder of them")
    .action(async (file, options) => (await import('../record')).record(file, options));

  recordCommand('spectrum')
    .description('compute elastic, rotated, inelastic or Fourier spectra')
    .argument('<files...>', 'accelerograms, zip archives, folders, or PROJECT#SIGNAL')
    .option(...CHANNEL)
    .option('--damping <ratios>', 'such as 0.02,0.05 or 2%,5% (default: 0.05)')
    .option('--periods <seconds>', 'such as 0.1,0.5,1 (default: 22 periods from 0 to 10)')
    .addOption(kindOfSpectrum('--rotd', 'RotD50 and RotD100 of two files, or of --channel 1,2'))
    .addOption(kindOfSpectrum('--ductility <values>', 'inelastic spectra of constant ductility, such as 2,4'))
    .addOption(
      kindOfSpectrum('--reduction <values>', 'inelastic spectra at the elastic strength over these, such as 2,4'),
    )
    .option('--hardening <ratio>', 'the stiffness after yield, as a share of the first (default: 0)')
    .addOption(kindOfSpectrum('--fourier', 'the Fourier amplitude spectrum', 'smooth'))
    .addOption(kindOfSpectrum('--smooth <bandwidth>', 'the same under a Konno–Ohmachi window; 40 is usual', 'fourier'))
    .option(...SPECTRUM_OUTPUT)
    .action(async (files, options) => (await import('./spectrum')).spectrum(files, options));

  const steps: [StepFlag, string][] = [];
  const processCommand = recordCommand('process')
    .description('process a record by steps, in the order given, and export it')
    .argument('<file>', 'an accelerogram, or PROJECT#SIGNAL')
    .option(...CHANNEL);
  for (const flag of Object.keys(STEP_FLAGS) as StepFlag[]) {
    const { fields, example } = STEP_FLAGS[flag];
    processCommand.option(`--${flag} <${fields.join(',')}>`, `such as ${example}`, (text) => steps.push([flag, text]));
  }
  processCommand
    .option('--with <file>', 'the component at right angles, for --rotate')
    .option('--with-channel <number>', 'its channel, in that file or else in the same one')
    .option('--target <spectrum>', TARGET)
    .option(...MOTION_OUTPUT)
    .option(...OUTPUT_UNIT)
    .action(async (file, options) => (await import('./process')).processRecord(file, steps, options));

  program
    .command('target')
    .description('tabulate a design spectrum')
    .argument('<spectrum>', TARGET)
    .option('--periods <seconds>', 'such as 0.1,0.5,1 (default: enough to draw it up to 4 s)')
    .option(...SPECTRUM_OUTPUT)
    .option(...JSON_FLAG)
    .action(async (spectrum, options) => (await import('./target')).target(spectrum, options));

  recordCommand('scale')
    .description('scale records to a design spectrum, and say whether they comply')
    .argument('<files...>', 'accelerograms, or without --target, PROJECT#SUITE')
    .option(...CHANNEL)
    .option('--target <spectrum>', TARGET)
    .option('--range <from,to>', 'the periods that count, such as 0.2,2')
    .option('--share <ratio>', 'the share of the target that the mean must reach (default: 0.9)')
    .option('--out <folder>', 'write the scaled records there')
    .addOption(new Option('--format <format>', 'their format').choices(['at2', 'csv', 'txt']).default('at2'))
    .option(...OUTPUT_UNIT)
    .action(async (files, options) => (await import('./scale')).scale(files, options));

  program
    .command('generate')
    .description('generate a synthetic motion that matches a design spectrum')
    .argument('<spectrum>', TARGET)
    .option('--range <from,to>', 'the periods over which to match', '0.05,4')
    .option('--seed <number>', 'one seed always gives one motion', '1')
    .option('--duration <seconds>', 'its length', '25')
    .option('--dt <seconds>', 'its time step', '0.01')
    .option(...MOTION_OUTPUT)
    .option(...OUTPUT_UNIT)
    .option(...JSON_FLAG)
    .action(async (spectrum, options) => (await import('./process')).generate(spectrum, options));
}
