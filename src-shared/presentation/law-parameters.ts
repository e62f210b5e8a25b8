import { LAW_DEFAULTS, type Law, type LawOf } from '../project/laws';
import type { Dimension } from '../units';

type KeysOf<Each> = Each extends unknown ? keyof Each : never;
export type Parameter = Exclude<KeysOf<Law>, 'type' | 'side'>;
export type LawValues = Partial<Record<Parameter, number>> & Pick<LawOf<'gap'>, 'side'>;

/** What a law starts from, where it has no value of its own to carry over. */
export interface Seed {
  k: number;
  /** The deformation at which it yields, or its gap closes. */
  reach: number;
}

/** The names and dimensions of a spring that moves, or of one that turns. */
export interface Measures {
  force: Dimension;
  deformation: Dimension;
  stiffness: Dimension;
  velocity: Dimension;
  damping: Dimension;
  forceTitle: string;
  deformationTitle: string;
}

export const MOVING: Measures = {
  force: 'force',
  deformation: 'length',
  stiffness: 'stiffness',
  velocity: 'velocity',
  damping: 'damping',
  forceTitle: 'Force',
  deformationTitle: 'Deformation',
};

export const TURNING: Measures = {
  force: 'moment',
  deformation: 'rotation',
  stiffness: 'rotaryStiffness',
  velocity: 'angularVelocity',
  damping: 'rotaryDamping',
  forceTitle: 'Moment',
  deformationTitle: 'Rotation',
};

const YIELDING = ['k', 'fy', 'hardening'] as const;

export const LAW_FORMS: Record<Law['type'], { about: string; parameters: readonly Parameter[] }> = {
  elastic: { about: 'It never yields.', parameters: ['k'] },
  bilinear: { about: 'Kinematic hardening; with none, elastic–perfectly plastic.', parameters: YIELDING },
  'menegotto-pinto': { about: 'Steel, with the Bauschinger effect.', parameters: [...YIELDING, 'r0', 'cR1', 'cR2'] },
  'bouc-wen': { about: 'A smooth yield, as of an isolator.', parameters: [...YIELDING, 'exponent', 'beta'] },
  'peak-oriented': { about: 'Concrete: it reloads towards its last peak.', parameters: [...YIELDING, 'degradation'] },
  flag: { about: 'Self-centring: it leaves no residual deformation.', parameters: [...YIELDING, 'dissipation'] },
  gap: { about: 'Pounding: no force until the gap closes.', parameters: ['k', 'gap'] },
};

export interface ParameterField {
  label: string;
  dimension?: Dimension;
  shownAs?: '%';
  hint?: string;
  /** What an empty field stands for. Without it, the field needs a value. */
  fallback?: number;
}

export function parameterField(parameter: Parameter, measures: Measures): ParameterField {
  const fields: Record<Parameter, ParameterField> = {
    k: { label: 'Stiffness k', dimension: measures.stiffness },
    fy: { label: `Yield ${measures.forceTitle.toLowerCase()}`, dimension: measures.force },
    hardening: { label: 'Hardening', shownAs: '%', hint: 'The stiffness after yield, as a share of k.' },
    r0: { label: 'R₀', hint: 'How sharp the first yield is.' },
    cR1: { label: 'cR1', hint: 'How much rounder later ones become.' },
    cR2: { label: 'cR2', hint: 'How slowly they do.' },
    exponent: { label: 'Exponent n', hint: 'How sharp the yield is.' },
    beta: { label: 'β', hint: 'Unloading from yield starts at 2βk.' },
    degradation: { label: 'Degradation', hint: '0 is Clough, and about 0.4 is Takeda.' },
    dissipation: { label: 'Flag height', shownAs: '%', hint: 'As a share of the yield strength.' },
    gap: { label: 'Gap', dimension: measures.deformation },
  };
  return { ...fields[parameter], fallback: (LAW_DEFAULTS as LawValues)[parameter] };
}

const USUAL_DISSIPATION = 0.5;

export const rounded = (value: number): number => Number(value.toPrecision(3));

/** A law of this type, with as many of `values` as it has a place for. */
export function lawOfType(type: Law['type'], values: LawValues | undefined, seed: Seed): Law {
  const k = values?.k ?? seed.k;
  const starts = { k, fy: rounded(k * seed.reach), gap: rounded(seed.reach), dissipation: USUAL_DISSIPATION };
  const all: LawValues = { ...starts, ...values };
  const keys = [...LAW_FORMS[type].parameters, ...(type === 'gap' ? (['side'] as const) : [])];
  const given = keys.filter((key) => all[key] !== undefined);
  return { type, ...Object.fromEntries(given.map((key) => [key, all[key]])) } as Law;
}
