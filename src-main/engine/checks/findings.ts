import { formatNumber } from '@shared/format';
import { ProblemError, inputProblem, type FieldPath, type Problem } from '@shared/problems';

/** Gathers the problems of one item, such as `Storey 3`, whose fields lie under `path`. */
export class ItemCheck {
  constructor(
    readonly problems: Problem[],
    private readonly name: string,
    private readonly path: FieldPath,
  ) {}

  /** A part of the item, under the same name unless it is given its own. */
  within(path: FieldPath, name = this.name): ItemCheck {
    return new ItemCheck(this.problems, name, [...this.path, ...path]);
  }

  refuse(message: string, ...field: FieldPath): void {
    this.problems.push(inputProblem(`${this.name}: ${message}`, [...this.path, ...field]));
  }

  /** Passes a value that is absent. `expectation` completes "it must be …". */
  range(
    what: string,
    value: number | undefined,
    isValid: (value: number) => boolean,
    expectation: string,
    ...field: FieldPath
  ): void {
    if (value === undefined || isValid(value)) return;
    this.refuse(`${what} is ${formatNumber(value, 6)}, but it must be ${expectation}.`, ...field);
  }

  positive(what: string, value: number | undefined, ...field: FieldPath): void {
    this.range(what, value, (given) => given > 0, 'greater than zero', ...field);
  }

  notNegative(what: string, value: number | undefined, ...field: FieldPath): void {
    this.range(what, value, (given) => given >= 0, 'zero or more', ...field);
  }
}

/** Throws what `inspect` finds wrong with one item. */
export function requireSound(name: string, inspect: (check: ItemCheck) => void, path: FieldPath = []): void {
  const problems: Problem[] = [];
  inspect(new ItemCheck(problems, name, path));
  if (problems.length > 0) throw new ProblemError(...problems);
}

/** Every item of the list at `path` needs an id of its own. `wanted` limits the check to some of them. */
export function checkIds(
  problems: Problem[],
  noun: string,
  path: FieldPath,
  items: { id: string }[],
  wanted: (id: string) => boolean = () => true,
): void {
  const seen = new Set<string>();
  items.forEach(({ id }, index) => {
    if (!wanted(id)) return;
    const refuse = (message: string): void =>
      new ItemCheck(problems, `${noun} ${index + 1}`, path).refuse(message, index, 'id');
    if (id.trim() === '') refuse('it has no id. Give it one.');
    else if (seen.has(id)) refuse(`the id "${id}" is used twice. Rename one of the two.`);
    seen.add(id);
  });
}

const MOST_IDS_LISTED = 8;

/** Refuses a reference to an item that does not exist, naming those that do where they are few. */
export function refuseUnknown(
  check: ItemCheck,
  noun: string,
  id: string,
  known: Map<string, unknown>,
  ...field: FieldPath
): undefined {
  const choices = known.size <= MOST_IDS_LISTED ? [...known.keys()].map((other) => `"${other}"`).join(', ') : '';
  check.refuse(
    `there is no ${noun} "${id}". ${choices ? `Choose from ${choices}, or add it.` : 'Add it, or name another.'}`,
    ...field,
  );
}
