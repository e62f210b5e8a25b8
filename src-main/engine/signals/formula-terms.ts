/** All that a formula may name or use. Maps, so that no inherited property can pass for an entry. */

export interface Operation {
  apply: (...values: number[]) => number;
  fewest: number;
  most: number;
}

const unary = (apply: (x: number) => number): Operation => ({ apply, fewest: 1, most: 1 });
const binary = (apply: (x: number, y: number) => number): Operation => ({ apply, fewest: 2, most: 2 });

/** Rounding error is no difference, so that `t <= 0.3` holds at the sample 3 × 0.1. */
const difference = (x: number, y: number): number => (Math.abs(x - y) <= 1e-12 * Math.abs(x) ? 0 : x - y);
const comparison = (holds: (gap: number) => boolean): Operation => binary((x, y) => Number(holds(difference(x, y))));
const modulo = binary((x, y) => (difference(x, y * Math.round(x / y)) === 0 ? 0 : x - y * Math.floor(x / y)));
const power = binary((x, y) => x ** y);

export const CONSTANTS = new Map(Object.entries({ pi: Math.PI, PI: Math.PI, π: Math.PI, tau: 2 * Math.PI, e: Math.E }));

/** By the names that mathjs gives them. */
export const OPERATORS = new Map<string, Operation>(
  Object.entries({
    add: binary((x, y) => x + y),
    subtract: binary((x, y) => x - y),
    multiply: binary((x, y) => x * y),
    divide: binary((x, y) => x / y),
    pow: power,
    mod: modulo,
    unaryMinus: unary((x) => -x),
    unaryPlus: unary((x) => x),
    smaller: comparison((gap) => gap < 0),
    smallerEq: comparison((gap) => gap <= 0),
    larger: comparison((gap) => gap > 0),
    largerEq: comparison((gap) => gap >= 0),
    equal: comparison((gap) => gap === 0),
    unequal: comparison((gap) => gap !== 0),
    and: binary((x, y) => Number(x !== 0 && y !== 0)),
    or: binary((x, y) => Number(x !== 0 || y !== 0)),
    not: unary((x) => Number(x === 0)),
  }),
);

// prettier-ignore
const FROM_MATH = [
  'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh',
  'exp', 'log10', 'log2', 'sqrt', 'cbrt', 'abs', 'sign',
] as const;

const rounding = (round: (x: number) => number): Operation =>
  unary((x) => (difference(x, Math.round(x)) === 0 ? Math.round(x) : round(x)));

export const FUNCTIONS = new Map<string, Operation>([
  ...FROM_MATH.map((name): [string, Operation] => [name, unary(Math[name])]),
  ['floor', rounding(Math.floor)],
  ['ceil', rounding(Math.ceil)],
  ['round', unary((x) => Math.sign(x) * Math.round(Math.abs(x)))],
  ['log', { apply: (x, base = Math.E) => Math.log(x) / Math.log(base), fewest: 1, most: 2 }],
  ['ln', unary(Math.log)],
  ['atan2', binary(Math.atan2)],
  ['pow', power],
  ['mod', modulo],
  ['min', { apply: Math.min, fewest: 1, most: Infinity }],
  ['max', { apply: Math.max, fewest: 1, most: Infinity }],
]);
