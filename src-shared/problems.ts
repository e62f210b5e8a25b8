/** Keys from the root of the project, or of a request, down to one field: `['model', 'storeys', 2, 'mass']`. */
export type FieldPath = (string | number)[];

/** `bad-input` and `file` exit with status 2 at the command line, the others with 1. */
export type ProblemCode = 'bad-input' | 'file' | 'analysis-failed' | 'cancelled' | 'internal';

/** A failure as a plain value, which survives IPC. The message names the item, the cause and the way out. */
export interface Problem {
  code: ProblemCode;
  message: string;
  path: FieldPath;
}

export class ProblemError extends Error {
  readonly problems: Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'));
    this.name = 'ProblemError';
    this.problems = problems;
  }
}

export function inputProblem(message: string, path: FieldPath = []): Problem {
  return { code: 'bad-input', message, path };
}

export function badInput(message: string, path: FieldPath = []): ProblemError {
  return new ProblemError(inputProblem(message, path));
}

export function analysisFailure(message: string, path: FieldPath = []): ProblemError {
  return new ProblemError({ code: 'analysis-failed', message, path });
}

/** Whatever was thrown, as values. Anything that is not a `ProblemError` is a fault of the program. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof ProblemError) return error.problems;
  const reason = error instanceof Error ? error.message : String(error);
  return [{ code: 'internal', message: `Duhamel met an error of its own: ${reason}`, path: [] }];
}
