import type { Problem } from '@shared/problems';

/** Control characters, but for tabs and line ends. */
const CONTROLS = /(?![\t\n]|\r\n)\p{Cc}/gu;

/** Names come from files, and must not steer the terminal. Their codes are spelt as in JSON, which so stays valid. */
export function harmless(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

/** Typed arrays are written as lists. */
export function printJson(document: unknown): void {
  print(JSON.stringify(document, (_key, value) => (value instanceof Float64Array ? Array.from(value) : value)));
}

/** What `--json` prints when there is no result at all. */
export function printFailureJson(problems: Problem[]): void {
  printJson({ error: problems.map(({ message }) => message).join('\n'), problems });
}

/** Tells the reasons on standard error and sets the exit status: 2 for bad input, which outranks 1 for a failure. */
export function fail(problems: Problem[]): void {
  for (const { code, message } of problems) {
    process.stderr.write(`${harmless(message)}\n`);
    process.exitCode = code === 'bad-input' || code === 'file' ? 2 : process.exitCode || 1;
  }
}
