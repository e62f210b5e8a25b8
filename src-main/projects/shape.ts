import { closest, distance } from 'fastest-levenshtein';
import type { z } from 'zod';
import { plural } from '@shared/format';
import { inputProblem, ProblemError, type FieldPath, type Problem } from '@shared/problems';
import { fieldName, placeName, valueAt } from './places';

const MOST_PROBLEMS = 20;
const LONGEST_QUOTE = 40;

const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text in double quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'a set of fields in { }',
};

/** Only an issue that is not yet finished knows its schema, and so the keys and values that would have been right. */
type Issue = z.core.$ZodRawIssue;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const quoted = (words: unknown[]): string[] => words.map((word) => JSON.stringify(word));
const listed = (words: string[], last: string): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}` : words.join('');

/** The known word that `word` is likeliest a slip for, if it is like any. */
function nearest(word: string, known: string[]): string | undefined {
  const typed = word.toLowerCase();
  const candidates = known.map((name) => name.toLowerCase());
  const best = closest(typed, candidates);
  const isNear = best !== undefined && distance(typed, best) <= Math.ceil(Math.max(typed.length, best.length) / 2);
  const match = isNear ? best : candidates.find((name) => name.startsWith(typed) || typed.startsWith(name));
  return match === undefined ? undefined : known[candidates.indexOf(match)];
}

function described(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isObject(value)) return 'a set of fields';
  if (typeof value === 'number') return Number.isFinite(value) ? `the number ${value}` : 'a number out of range';
  if (typeof value !== 'string') return String(value);
  return `the text "${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}

/** The values that the field may take, where it is one of a few. */
function choicesOf(issue: Issue): unknown[] {
  if (issue.code === 'invalid_value') return issue.values;
  if (issue.code !== 'invalid_union') return [];
  if (issue.discriminator) return [...((issue.inst as z.ZodType)._zod.propValues?.[issue.discriminator] ?? [])];
  return issue.errors.flat().flatMap((inner) => (inner.code === 'invalid_value' ? inner.values : []));
}

function expectationOf(issue: Issue): string {
  if (issue.code === 'too_small' || issue.code === 'too_big') {
    const [side, limit] = issue.code === 'too_small' ? ['at least', issue.minimum] : ['at most', issue.maximum];
    if (issue.origin === 'array') return `a list of ${side} ${plural(Number(limit), 'item')}`;
    return `${issue.inclusive ? side : issue.code === 'too_small' ? 'above' : 'below'} ${limit}`;
  }
  const alternatives = issue.code === 'invalid_union' ? issue.errors.flat() : [issue];
  const kinds = alternatives.flatMap((one) =>
    one.code === 'invalid_type' ? [KINDS[one.expected] ?? one.expected] : [],
  );
  return listed([...new Set(kinds), ...quoted(choicesOf(issue))], 'or') || 'of another form';
}

function knownKeys(issue: Issue): string[] {
  return Object.keys((issue.inst as z.ZodObject).shape).filter((key) => key !== '$schema');
}

function unknownKey(root: unknown, path: FieldPath, key: string, known: string[]): Problem {
  const meant = nearest(key, known);
  const advice = meant ? `Did you mean "${meant}"?` : `The keys here are ${listed(quoted(known), 'and')}.`;
  return inputProblem(`${placeName(root, path)}: unknown key "${key}". ${advice}`, [...path, key]);
}

function missingField(root: unknown, path: FieldPath, issue: Issue): Problem {
  const parent = path.slice(0, -1);
  if (issue.code === 'invalid_union' && issue.discriminator) {
    // Without its "type" an object is not looked into, so a slip in that very key has to be found here.
    const options = (issue.inst as z.ZodDiscriminatedUnion<z.ZodObject[]>).options;
    const known = options.flatMap((option) => Object.keys(option.shape ?? {}));
    const strangers = Object.keys(valueAt(root, parent) as object).filter((key) => !known.includes(key));
    const slip = nearest(issue.discriminator, strangers);
    if (slip) return unknownKey(root, parent, slip, [issue.discriminator]);
  }
  return inputProblem(`${fieldName(root, path)} is missing. Add it, as ${expectationOf(issue)}.`, path);
}

function problemsIn(root: unknown, issue: Issue): Problem[] {
  const path = (issue.path ?? []) as FieldPath;
  if (issue.code === 'unrecognized_keys')
    return issue.keys.slice(0, MOST_PROBLEMS).map((key) => unknownKey(root, path, key, knownKeys(issue)));
  const value = valueAt(root, path);
  if (value === undefined && path.length) return [missingField(root, path, issue)];

  const words = choicesOf(issue).filter((choice) => typeof choice === 'string');
  const meant = typeof value === 'string' && nearest(value, words);
  const advice = meant ? ` Did you mean "${meant}"?` : '';
  return [
    inputProblem(`${fieldName(root, path)} must be ${expectationOf(issue)}, not ${described(value)}.${advice}`, path),
  ];
}

/** A mistyped key also leaves its field missing, which would be the same fault told twice. */
function fieldsMeant(issue: Issue): string[] {
  if (issue.code !== 'unrecognized_keys') return [];
  return issue.keys.map((key) => String([...(issue.path ?? []), nearest(key, knownKeys(issue))]));
}

/**
 * Validates `value`, and throws what is wrong with it in the words of someone who edits the file. `abortEarly` stops at
 * the first fault, for a value so large that a list of all of them could fill the memory.
 */
export function parseShape<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  abortEarly = false,
): z.infer<Schema> {
  const raw: Issue[] = [];
  // Zod asks for each issue's message, and gets the place in `raw` where the issue is kept.
  const context = { error: (issue: Issue) => String(raw.push(issue) - 1), abortEarly };
  const parsed = schema.safeParse(value, context);
  if (parsed.success) return parsed.data;

  const issues = parsed.error.issues.map((issue) => raw[Number(issue.message)] ?? (issue as Issue));
  const meant = new Set(issues.flatMap(fieldsMeant));
  const distinct = issues.filter(
    ({ path = [] }) => !meant.has(String(path)) || valueAt(value, path as FieldPath) !== undefined,
  );
  const problems = distinct.slice(0, MOST_PROBLEMS).flatMap((issue) => problemsIn(value, issue));
  const untold = distinct.length - MOST_PROBLEMS;
  if (untold > 0) problems.push(inputProblem(`And ${plural(untold, 'more problem')}.`));
  throw new ProblemError(...problems);
}
