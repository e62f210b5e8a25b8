// mathjs only parses. Its tree is turned into plain arithmetic here, so nothing outside the allow-list can run.
import type * as math from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { formatNumber, plural } from '@shared/format';
import type { Series } from '@shared/motions';
import { badInput, type ProblemError } from '@shared/problems';
import { CONSTANTS, FUNCTIONS, OPERATORS, type Operation } from './formula-terms';

const MOST_CHARACTERS = 4000;
/** Terms times samples: a few seconds of work. */
const MOST_EVALUATIONS = 2e8;

type Term = (t: number) => number;

const { parse } = create({ parseDependencies });

const refusal = (message: string): ProblemError => badInput(message, ['expression']);

function notAllowed(node: math.MathNode): ProblemError {
  return refusal(
    `the formula cannot hold "${node.toString()}". Use numbers, t, + - * / ^, comparisons, "a ? b : c" and functions.`,
  );
}

/** A value that is not finite spoils all that is made from it, even a comparison. */
function applied({ apply }: Operation, terms: Term[]): Term {
  const [first, second] = terms;
  if (terms.length > 2) return (t) => apply(...terms.map((term) => term(t)));
  return (t) => {
    const x = first(t);
    if (!second) return Number.isFinite(x) ? apply(x) : NaN;
    const y = second(t);
    return Number.isFinite(x) && Number.isFinite(y) ? apply(x, y) : NaN;
  };
}

function compileSymbol({ name }: math.SymbolNode): Term {
  if (name === 't') return (t) => t;
  const value = CONSTANTS.get(name);
  if (value !== undefined) return () => value;
  if (FUNCTIONS.has(name)) throw refusal(`"${name}" is a function. Write ${name}(…).`);
  throw refusal(`the formula names "${name}", which is not known. Use t for the time, pi, e and numbers.`);
}

function compileCall(node: math.FunctionNode): Term {
  if (node.fn.type !== 'SymbolNode') throw notAllowed(node);
  const { name } = node.fn;
  const operation = FUNCTIONS.get(name);
  if (name === 't' || CONSTANTS.has(name)) throw refusal(`"${name}" is not a function. Write ${name}*(…) to multiply.`);
  if (!operation) {
    throw refusal(`the function "${name}" is not known. Use one of ${[...FUNCTIONS.keys()].sort().join(', ')}.`);
  }
  if (node.args.length < operation.fewest || node.args.length > operation.most) {
    throw refusal(
      `"${name}" cannot take ${plural(node.args.length, 'argument')}. Give it ${operation.fewest}, ` +
        'and write decimals with a point.',
    );
  }
  return applied(operation, node.args.map(compile));
}

function compileOperator(name: string, operands: math.MathNode[], node: math.MathNode): Term {
  const operation = OPERATORS.get(name);
  if (!operation) throw notAllowed(node);
  return applied(operation, operands.map(compile));
}

/** `1 < t < 2`. Each operand is evaluated once: twice would double the work at every level of nesting. */
function compileChain({ conditionals, params }: math.RelationalNode): Term {
  const terms = params.map(compile);
  const comparisons = conditionals.map((name) => OPERATORS.get(name)!);
  return (t) => {
    const values = terms.map((term) => term(t));
    if (!values.every(Number.isFinite)) return NaN;
    return Number(comparisons.every(({ apply }, i) => apply(values[i], values[i + 1])));
  };
}

function compileChoice({ condition, trueExpr, falseExpr }: math.ConditionalNode): Term {
  const [test, ifTrue, ifFalse] = [condition, trueExpr, falseExpr].map(compile);
  return (t) => {
    const holds = test(t);
    if (!Number.isFinite(holds)) return NaN;
    return holds ? ifTrue(t) : ifFalse(t);
  };
}

function compile(node: math.MathNode): Term {
  switch (node.type) {
    case 'ConstantNode': {
      const value: unknown = (node as math.ConstantNode).value;
      if (typeof value !== 'number') throw notAllowed(node);
      return () => value;
    }
    case 'SymbolNode':
      return compileSymbol(node as math.SymbolNode);
    case 'ParenthesisNode':
      return compile((node as math.ParenthesisNode).content);
    case 'OperatorNode':
      return compileOperator((node as math.OperatorNode).fn, (node as math.OperatorNode).args, node);
    case 'FunctionNode':
      return compileCall(node as math.FunctionNode);
    case 'RelationalNode':
      return compileChain(node as math.RelationalNode);
    case 'ConditionalNode':
      return compileChoice(node as math.ConditionalNode);
    default:
      throw notAllowed(node);
  }
}

function parseFormula(formula: string): math.MathNode {
  if (formula.trim() === '') throw refusal('the formula is empty. Type one in t, such as "sin(2*pi*t)".');
  if (formula.length > MOST_CHARACTERS) {
    throw refusal(`the formula is longer than ${plural(MOST_CHARACTERS, 'character')}. Shorten it, or use samples.`);
  }
  try {
    // A line break would start a second statement.
    return parse(formula.replace(/\s/g, ' ').replaceAll('−', '-'));
  } catch (error) {
    const reason = error instanceof SyntaxError ? error.message : 'it is nested too deeply or is not arithmetic';
    throw refusal(`the formula cannot be read: ${reason}. Write it like "50*sin(pi*t/0.6)".`);
  }
}

/** The formula's values at t = 0, dt, 2dt, … */
export function sampleFormula(formula: string, dt: number, count: number): Float64Array {
  const tree = parseFormula(formula);
  const term = compile(tree);
  if (tree.filter(() => true).length * count > MOST_EVALUATIONS) {
    throw refusal(`the formula is too long to work out at ${plural(count, 'sample')}. Shorten it, or raise dt.`);
  }
  return new Float64Array(count).map((_, i) => {
    const value = term(i * dt);
    if (Number.isFinite(value)) return value;
    throw refusal(
      `the formula has no finite, real value at t = ${formatNumber(i * dt, 8)} s. Look for a division by zero, or ` +
        'the root or logarithm of a negative number, and step around it with "condition ? value : 0".',
    );
  });
}

const MOST_PROBES = 2000;
/** No harmonic that the samples alias vanishes at the golden section of every step. */
const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** How far the formula strays from the straight lines between its samples, as a ratio of root mean squares. */
export function strayBetweenSamples(formula: string, { dt, values }: Series): number {
  const term = compile(parseFormula(formula));
  let [stray, size] = [0, 0];
  for (let i = 0; i < values.length - 1; i += Math.ceil(values.length / MOST_PROBES)) {
    const value = term((i + GOLDEN) * dt);
    if (!Number.isFinite(value)) continue;
    stray += (value - values[i] - GOLDEN * (values[i + 1] - values[i])) ** 2;
    size += value ** 2 + values[i] ** 2;
  }
  return size > 0 ? Math.sqrt((2 * stray) / size) : 0;
}
