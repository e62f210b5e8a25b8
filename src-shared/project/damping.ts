import { z } from 'zod';

const modalDampingSchema = z.strictObject({
  type: z.literal('modal'),
  ratio: z.number().optional().describe('The damping ratio of every mode: 0.05 is 5%.'),
  ratios: z.array(z.number()).optional().describe('A ratio for each mode. The last one holds for the higher modes.'),
});

const rayleighDampingSchema = z
  .strictObject({
    type: z.literal('rayleigh'),
    modes: z.tuple([z.int(), z.int()]).optional(),
    periods: z.tuple([z.number(), z.number()]).optional(),
    ratios: z.tuple([z.number(), z.number()]).optional(),
    mass: z.number().optional(),
    stiffness: z.number().optional(),
  })
  .describe('C = a₀M + a₁K. Give "ratios" at two "modes" or "periods", or a₀ as "mass" and a₁ as "stiffness".');

export const dampingSchema = z.discriminatedUnion('type', [modalDampingSchema, rayleighDampingSchema]);

export type ModalDamping = z.infer<typeof modalDampingSchema>;
export type RayleighDamping = z.infer<typeof rayleighDampingSchema>;
export type Damping = z.infer<typeof dampingSchema>;
