import { GRAVITY, METRES_PER, NEWTONS_PER } from '@shared/units';
import {
  create,
  parseDependencies,
  unitDependencies,
  type ConstantNode,
  type FunctionNode,
  type MathNode,
  type OperatorNode,
  type ParenthesisNode,
  type SymbolNode,
} from 'mathjs';
import { spellFeetAndInches } from './feet-and-inches';

/** An SI value with its powers of force, length and time. `hasUnit` tells "5%" or "2 m / 4 m" from a bare number. */
export interface Amount {
  value: number;
  powers: number[];
  hasUnit: boolean;
}

const math = create({ parseDependencies, unitDependencies });

const bare = (value: number): Amount => ({ value, powers: [0, 0, 0], hasUnit: false });
const unit = (value: number, ...powers: number[]): Amount => ({ value, powers, hasUnit: true });

/** Engineers' units that mathjs lacks or reads otherwise: its g is the gram. */
const NAMES = new Map<string, Amount>([
  ['pi', bare(Math.PI)],
  ['percent', unit(0.01, 0, 0, 0)],
  ['g', unit(GRAVITY, 0, 1, -2)],
  ['gal', unit(0.01, 0, 1, -2)],
  ['Gal', unit(0.01, 0, 1, -2)],
  ['KN', unit(NEWTONS_PER.kN, 1, 0, 0)],
  ['kn', unit(NEWTONS_PER.kN, 1, 0, 0)],
  ['tf', unit(1000 * GRAVITY, 1, 0, 0)],
  ['tonf', unit(1000 * GRAVITY, 1, 0, 0)],
  ['lb', unit(NEWTONS_PER.lbf, 1, 0, 0)],
  ['lbs', unit(NEWTONS_PER.lbf, 1, 0, 0)],
  ['ksi', unit(NEWTONS_PER.kip / METRES_PER.in ** 2, 1, -2, 0)],
  ['psf', unit(NEWTONS_PER.lbf / METRES_PER.ft ** 2, 1, -2, 0)],
  ['ksf', unit(NEWTONS_PER.kip / METRES_PER.ft ** 2, 1, -2, 0)],
  ['slug', unit(NEWTONS_PER.lbf / METRES_PER.ft, 1, -1, 2)],
]);

const UNREADABLE = 'Type a number, with a unit or arithmetic if you like, such as 2.5, 12 ft or 3*40.';

function named(name: string): Amount {
  const known = NAMES.get(name);
  if (known) return known;
  if (name === 'ton' || name === 'tons') throw new Error('A ton has several sizes. Use t, kN or kip.');
  if (!math.Unit.isValuelessUnit(name)) throw new Error(`"${name}" is not a number or a known unit. ${UNREADABLE}`);
  const { value, dimensions } = math.unit(1, name);
  const [mass, length, time, ...others] = dimensions;
  if (others.some((power) => power !== 0)) throw new Error(`"${name}" is not a unit of force, mass, length or time.`);
  return unit(value, mass, length - mass, time + 2 * mass);
}

function raise(base: Amount, exponent: Amount): Amount {
  if (exponent.hasUnit) throw new Error('An exponent cannot have a unit.');
  return { ...base, value: base.value ** exponent.value, powers: base.powers.map((power) => power * exponent.value) };
}

function multiply(a: Amount, b: Amount, sign: 1 | -1): Amount {
  return {
    value: sign === 1 ? a.value * b.value : a.value / b.value,
    powers: a.powers.map((power, i) => power + sign * b.powers[i]),
    hasUnit: a.hasUnit || b.hasUnit,
  };
}

function add(a: Amount, b: Amount, sign: 1 | -1): Amount {
  if (a.hasUnit !== b.hasUnit || a.powers.some((power, i) => power !== b.powers[i])) {
    throw new Error('The terms of this sum have different kinds of unit. Give each its unit, as in 12 ft + 6 in.');
  }
  return { ...a, value: a.value + sign * b.value };
}

const OPERATIONS = new Map<string, (...operands: Amount[]) => Amount>([
  ['add', (a, b) => add(a, b, 1)],
  ['subtract', (a, b) => add(a, b, -1)],
  ['multiply', (a, b) => multiply(a, b, 1)],
  ['divide', (a, b) => multiply(a, b, -1)],
  ['pow', raise],
  ['sqrt', (a) => raise(a, bare(0.5))],
  ['unaryPlus', (a) => a],
  ['unaryMinus', (a) => ({ ...a, value: -a.value })],
]);

/** Only the syntax listed here is evaluated: mathjs parses the text but never runs it. */
function amountOf(node: MathNode): Amount {
  if (node.type === 'ParenthesisNode') return amountOf((node as ParenthesisNode).content);
  if (node.type === 'SymbolNode') return named((node as SymbolNode).name);
  const { value } = node as ConstantNode;
  if (node.type === 'ConstantNode' && typeof value === 'number') return bare(value);
  if (node.type === 'OperatorNode' || node.type === 'FunctionNode') {
    const { fn, args } = node as OperatorNode | FunctionNode;
    const operation = OPERATIONS.get(typeof fn === 'string' ? fn : fn.name);
    if (operation?.length === args.length) return operation(...args.map(amountOf));
  }
  throw new Error(UNREADABLE);
}

function parse(text: string): MathNode {
  const source = spellFeetAndInches(text)
    .replace(/^=/, '')
    .replace(/[·⋅×]/g, '*')
    .replaceAll('π', ' pi ')
    .replaceAll('%', ' percent ')
    .replace(/[²³⁴]/g, (power) => `^${'²³⁴'.indexOf(power) + 2}`)
    .replace(/(?<![a-z])(s|[cm]?m|in|ft)([234])\b/g, '$1^$2')
    // "kip-s" and "kN.s" are products, and "in" is one of mathjs's operators.
    .replace(/(?<=N|kips?|lbf?)[-.](?=[a-z])/g, '*')
    .replace(/(?<![a-z])in\b/g, 'inch');
  try {
    // "#" would start a comment, and the rest of the text would be ignored.
    if (!source.includes('#')) return math.parse(source);
  } catch {
    // The parser's own messages speak of characters and tokens.
  }
  throw new Error(UNREADABLE);
}

/** Evaluates text such as "12*30 GPa*0.002 m^4/(3 m)^3". Throws an error whose message is fit to show. */
export function evaluateAmount(text: string): Amount {
  return amountOf(parse(text));
}
