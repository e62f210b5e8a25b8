import { z } from 'zod';

const k = z.number().describe('The initial stiffness.');
const yielding = {
  k,
  fy: z.number().describe('The yield force.'),
  hardening: z.number().optional().describe('The stiffness after yield, as a share of k. The default is 0.'),
};

const elasticSchema = z.strictObject({ type: z.literal('elastic'), k });

const bilinearSchema = z
  .strictObject({ type: z.literal('bilinear'), ...yielding })
  .describe('With kinematic hardening.');

const menegottoPintoSchema = z
  .strictObject({
    type: z.literal('menegotto-pinto'),
    ...yielding,
    r0: z.number().optional().describe('How sharp the first yield is. The default is 20.'),
    cR1: z.number().optional().describe('How much rounder later ones become. The default is 0.925.'),
    cR2: z.number().optional().describe('How slowly they do. The default is 0.15.'),
  })
  .describe('Steel, with the Bauschinger effect.');

const boucWenSchema = z.strictObject({
  type: z.literal('bouc-wen'),
  ...yielding,
  exponent: z.number().optional().describe('How sharp the yield is. The default is 2.'),
  beta: z.number().optional().describe('Unloading from yield starts at 2·beta·k. The default is 0.5.'),
});

const peakOrientedSchema = z
  .strictObject({
    type: z.literal('peak-oriented'),
    ...yielding,
    degradation: z.number().optional().describe('Unloading stiffness is k/ductility^degradation. The default is 0.'),
  })
  .describe('Concrete: Clough, or Takeda with a degradation of about 0.4.');

const flagSchema = z
  .strictObject({
    type: z.literal('flag'),
    ...yielding,
    dissipation: z.number().describe('The height of the flag as a share of fy, from 0 to 1.'),
  })
  .describe('Self-centring.');

const gapSchema = z.strictObject({
  type: z.literal('gap'),
  k: z.number().describe('The stiffness in contact.'),
  gap: z.number(),
  side: z
    .enum(['negative', 'positive', 'both'])
    .optional()
    .describe('The sign of the deformation that closes it. The default is negative.'),
});

export const lawSchema = z.discriminatedUnion('type', [
  elasticSchema,
  bilinearSchema,
  menegottoPintoSchema,
  boucWenSchema,
  peakOrientedSchema,
  flagSchema,
  gapSchema,
]);

export const damperSchema = z
  .strictObject({ c: z.number(), exponent: z.number().optional() })
  .describe('A viscous damper: force = c·|v|^exponent·sign(v). The default exponent is 1.');

export type Law = z.infer<typeof lawSchema>;
export type LawOf<Type extends Law['type']> = Extract<Law, { type: Type }>;
export type Damper = z.infer<typeof damperSchema>;

export const LAW_DEFAULTS = {
  hardening: 0,
  r0: 20,
  cR1: 0.925,
  cR2: 0.15,
  exponent: 2,
  beta: 0.5,
  degradation: 0,
  side: 'negative',
} as const;

export const LAW_TITLES: Record<Law['type'], string> = {
  elastic: 'Elastic',
  bilinear: 'Bilinear',
  'menegotto-pinto': 'Menegotto–Pinto',
  'bouc-wen': 'Bouc–Wen',
  'peak-oriented': 'Peak-oriented',
  flag: 'Flag-shaped',
  gap: 'Gap',
};

/** What linear analyses use. A gap starts open, unless it has no width. */
export function initialStiffness(law: Law | undefined): number {
  return !law || (law.type === 'gap' && law.gap > 0) ? 0 : law.k;
}

export function isPowerLaw(damper: Damper | undefined): boolean {
  return damper !== undefined && damper.c !== 0 && (damper.exponent ?? 1) !== 1;
}

/** A damper's part in the damping matrix. */
export function linearConstant(damper: Damper | undefined): number {
  return damper && !isPowerLaw(damper) ? damper.c : 0;
}
