import { z } from 'zod';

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
