#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { inputProblem, problemsOf } from '@shared/problems';
import { description, version } from '../../../package.json';
import { addMotionCommands } from './motions/commands';
import { fail, printFailureJson } from './output';

const program = new Command('duhamel').description(description).version(version).exitOverride();
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

// Each command's code is loaded only when it is asked for, which keeps the start quick.

const computing = (parent: Command, name: string): Command =>
  parent
    .command(name)
    .option('--jobs <count>', 'the threads to run on (default: one a core)')
    .option('--cache <folder>', 'where the finished runs of studies are kept')
    .option('--no-cache', 'neither use nor keep them');

computing(program, 'run')
  .description("run a project's analyses")
  .argument('<project>', 'a .duhamel file')
  .option('--only <id>', 'run only this analysis; may be repeated', collect)
  .option('--json', 'print one JSON document instead of tables')
  .option('--histories', 'include the value of each output at every step')
  .option('--shapes', 'include the mode shapes')
  .option('--fields', 'include every displacement, reaction, member force and stress')
  .option('--fourier', "include the Fourier spectrum of each output's history")
  .option('--floor-spectra', 'include the floor response spectrum at each output that is at a node')
  .option('--floor-damping <ratios>', 'their damping ratios, with commas between (default: 0.05)')
  .option('--floor-periods <seconds>', 'their periods, with commas between (default: 0, and 0.02 to 10)')
  .option('--out <folder>', 'also write the results there as CSV files')
  .option('--estimate-error', 'estimate the error of each fixed time step by running finer ones too')
  .action(async (file, options) => {
    (await import('./early-pool')).startEarly(file, options);
    await (await import('./run')).run(file, options);
  });

program
  .command('mesh')
  .description("mesh a project's regions into triangles")
  .argument('<project>', 'a .duhamel file')
  .option('--size <length>', "the mesh size for every region, in the project's length unit")
  .requiredOption('-o, --output <file>', 'the project to write; it may be the same file')
  .action(async (file, options) => (await import('./mesh')).mesh(file, options));

computing(program, 'report')
  .description("run a project's analyses and write its report")
  .argument('<project>', 'a .duhamel file')
  .requiredOption('-o, --output <file>', 'a .pdf, .html, .docx or .xlsx file; may be repeated', collect)
  .option('--only <id>', 'report only this analysis; may be repeated', collect)
  .option('--omit <sections>', 'leave out some of summary,model,motions,analyses')
  .option('--paper <size>', 'A4 or Letter')
  .option('--author <name>', "these four replace the project's own title block")
  .option('--checker <name>')
  .option('--reference <text>')
  .option('--date <text>')
  .action(async (file, options) => (await import('./report')).report(file, options));

program
  .command('export')
  .description('write a project for OpenSees, or its results for ParaView')
  .argument('<project>', 'a .duhamel file')
  .requiredOption('-o, --output <file>', 'a .py script, a .vtu mesh, a .pvd series, or a .zip of CSV files')
  .option('--only <id>', 'export only this analysis; may be repeated', collect)
  .action(async (file, options) => (await import('./export')).exportProject(file, options));

program
  .command('hash')
  .description("print the hash of a project's inputs, as its reports state it")
  .argument('<project>', 'a .duhamel file')
  .action(async (file) => (await import('./report')).hash(file));

const study = program.command('study').description('spread a study over several machines');
const ofStudy = (command: Command, description: string): Command =>
  command
    .description(description)
    .option('--only <id>', 'the study, if the project has several')
    .option('--folder <folder>', 'where the shards are kept', 'shards');

ofStudy(study.command('shard <project> <k/n>'), 'run the kth of n shards of a study')
  .option('--jobs <count>', 'the threads to run on (default: one a core)')
  .action(async (file, which, options) => (await import('./shards')).shard(file, which, options));
ofStudy(computing(study, 'merge <project>'), "put the shards together, and print the study's result")
  .option('--json', 'print one JSON document instead of tables')
  .action(async (file, options) => (await import('./shards')).merge(file, options));
ofStudy(study.command('slurm <project>'), 'write the Slurm script that runs the shards and merges them')
  .requiredOption('--shards <count>', 'the size of the job array')
  .option('--cpus <count>', 'the cores of each shard', '1')
  .requiredOption('-o, --output <file>', 'the script')
  .action(async (file, options) => (await import('./shards')).slurm(file, options));

addMotionCommands(program);

const lab = program.command('lab').description('find out which method, and which step');
const labCommand = (name: string, description: string): Command =>
  lab.command(name).description(description).option('--json', 'print one JSON document instead of tables');
const METHOD = ['--method <method>', 'such as central-difference or hht:alpha=-0.1; may be repeated'] as const;
const ONLY = ['--only <id>', 'the time history (default: the first)'] as const;

labCommand('methods', "each method's stability limit, period elongation and numerical damping")
  .option(...METHOD, collect)
  .option('--ratio <number>', 'Δt/T', '0.1')
  .action(async (options) => (await import('./lab')).methods(options));
labCommand('compare <project>', 'run a time history by several methods and steps, and measure their errors')
  .option(...METHOD, collect)
  .option(...ONLY)
  .action(async (file, options) => (await import('./lab')).compare(file, options));
labCommand('steps <project>', "an oscillator's step-by-step table")
  .option(...METHOD, collect)
  .option(...ONLY)
  .option('--dt <seconds>', "in place of the analysis's own")
  .option('--steps <count>', 'how many to show', '20')
  .action(async (file, options) => (await import('./lab')).steps(file, options));
labCommand('matrices <project>', 'M, C and K of a small model, and their modal forms').action(async (file, options) =>
  (await import('./lab')).matrices(file, options),
);

program
  .command('serve')
  .description('offer the window in a browser on this computer')
  .argument('[project]', 'a .duhamel file to open')
  .option('--port <number>', 'the port on 127.0.0.1 (default: a free one)')
  .action(async (file, options) => (await import('./serve')).serve(file, options));

// A reader such as `head` may stop early, which is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && stream === process.stdout) fail(problemsOf(error));
    process.exit();
  });
}

// The process is left to end by itself: `process.exit` would cut off output that a pipe has yet to take.
program.parseAsync().catch((error: unknown) => {
  const isUsage = error instanceof CommanderError;
  if (isUsage && error.exitCode === 0) return;
  const problems = isUsage ? [inputProblem(error.message)] : problemsOf(error);
  // Commander has already printed its own errors.
  if (isUsage) process.exitCode = 2;
  else fail(problems);
  if (process.argv.includes('--json')) printFailureJson(problems);
});
