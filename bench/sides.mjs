// Runs the two sides of a comparison, each as a program that prints JSON.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const isWindows = process.platform === 'win32';

function run(command, args, input) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { input, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0)
    throw new Error(`${command} ${args[0]} failed: ${stderr || error?.message} ${stdout?.slice(-2000) ?? ''}`);
  return stdout;
}

const program = here(`../${JSON.parse(readFileSync(here('../package.json'), 'utf8')).bin.duhamel}`);

/** The built command line's answer to these arguments. */
export function duhamel(...args) {
  return JSON.parse(run(process.execPath, [program, ...args, '--json']));
}

/** For a command that writes a file. */
export function duhamelText(...args) {
  return run(process.execPath, [program, ...args]);
}

/** Its JSON answer, with the most memory that its process held, in `bytes`. */
export function duhamelWithMemory(...args) {
  // Threads inherit the hook, and end before the peak.
  const hook = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
    if (isMainThread) process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;
  const [answer, kilobytes] = run(process.execPath, ['--import', hook, program, ...args, '--json'])
    .trim()
    .split('\n');
  return { ...JSON.parse(answer), bytes: 1024 * Number(kilobytes) };
}

function ownPython(packages) {
  const python = here(isWindows ? '.venv/Scripts/python.exe' : '.venv/bin/python');
  if (!existsSync(python)) run(isWindows ? 'python' : 'python3', ['-m', 'venv', here('.venv')]);
  console.error(`  (making sure that bench/.venv has ${packages.join(', ')})`);
  run(python, ['-m', 'pip', 'install', '--quiet', ...packages]);
  return python;
}

/** Gives a function that sends a request to a script of bench/peers and returns its answer. */
export function peerRunner(chosenPython, packages) {
  const python = chosenPython || ownPython(packages);
  return (script, request) => JSON.parse(run(python, [here(`peers/${script}`)], JSON.stringify(request)));
}

/** Gives a function that runs a script which Duhamel has exported, and returns its answer. */
export function scriptRunner(chosenPython) {
  const python = chosenPython || ownPython(['openseespy', 'numpy', 'scipy']);
  return (script) => JSON.parse(run(python, [script, '--json']));
}
