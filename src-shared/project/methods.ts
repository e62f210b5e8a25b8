import { z } from 'zod';
import { formatNumber } from '../format';

export const methodSchema = z.discriminatedUnion('name', [
  z.strictObject({ name: z.literal('piecewise-exact') }),
  z.strictObject({ name: z.literal('central-difference') }),
  z.strictObject({ name: z.literal('average-acceleration') }),
  z.strictObject({ name: z.literal('linear-acceleration') }),
  z.strictObject({ name: z.literal('newmark'), beta: z.number(), gamma: z.number() }),
  z.strictObject({ name: z.literal('wilson'), theta: z.number().optional().describe('The default is 1.4.') }),
  z.strictObject({ name: z.literal('hht'), alpha: z.number().describe('From −1/3 to 0.') }),
  z.strictObject({
    name: z.literal('generalised-alpha'),
    rhoInfinity: z.number().describe('What is left of a very high mode after a step, from 0 to 1.'),
  }),
]);

export type Method = z.infer<typeof methodSchema>;

export const DEFAULT_WILSON_THETA = 1.4;

export const METHOD_TITLES: Record<Method['name'], string> = {
  'piecewise-exact': 'piecewise exact',
  'central-difference': 'central difference',
  'average-acceleration': 'average acceleration',
  'linear-acceleration': 'linear acceleration',
  newmark: 'Newmark',
  wilson: 'Wilson θ',
  hht: 'HHT α',
  'generalised-alpha': 'generalised α',
};

const PARAMETER_SYMBOLS: Record<string, string> = { beta: 'β', gamma: 'γ', theta: 'θ', alpha: 'α', rhoInfinity: 'ρ∞' };

/** Such as "HHT (α = -0.1)". */
export function describeMethod(method: Method): string {
  const { name, ...parameters } =
    method.name === 'wilson' ? { ...method, theta: method.theta ?? DEFAULT_WILSON_THETA } : method;
  const values = Object.entries(parameters).map(([key, value]) => `${PARAMETER_SYMBOLS[key]} = ${formatNumber(value)}`);
  const title = name === 'generalised-alpha' ? METHOD_TITLES[name] : METHOD_TITLES[name].replace(/ [θα]$/, '');
  return title[0].toUpperCase() + title.slice(1) + (values.length > 0 ? ` (${values.join(', ')})` : '');
}
