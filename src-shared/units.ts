/** Standard gravity in m/s². */
export const GRAVITY = 9.80665;

export const NEWTONS_PER = { N: 1, kN: 1e3, MN: 1e6, lbf: 4.4482216152605, kip: 4448.2216152605 } as const;
export const METRES_PER = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 } as const;
export const METRES_PER_SECOND_SQUARED_PER = {
  g: GRAVITY,
  'm/s2': METRES_PER.m,
  'cm/s2': METRES_PER.cm,
  'mm/s2': METRES_PER.mm,
  'in/s2': METRES_PER.in,
  'ft/s2': METRES_PER.ft,
} as const;

export type ForceUnit = keyof typeof NEWTONS_PER;
export type LengthUnit = keyof typeof METRES_PER;
export type AccelerationUnit = keyof typeof METRES_PER_SECOND_SQUARED_PER;

export const FORCE_UNITS = Object.keys(NEWTONS_PER) as [ForceUnit, ...ForceUnit[]];
export const LENGTH_UNITS = Object.keys(METRES_PER) as [LengthUnit, ...LengthUnit[]];
export const ACCELERATION_UNITS = Object.keys(METRES_PER_SECOND_SQUARED_PER) as [
  AccelerationUnit,
  ...AccelerationUnit[],
];

/** Time is always in seconds, and mass in force·s²/length. */
export interface Units {
  force: ForceUnit;
  length: LengthUnit;
}

export const SI_UNITS: Units = { force: 'N', length: 'm' };

/** The powers of force, length and time in each kind of quantity, and how its unit is written. */
export const DIMENSIONS = {
  none: { powers: [0, 0, 0], label: '' },
  time: { powers: [0, 0, 1], label: 's' },
  frequency: { powers: [0, 0, -1], label: 'Hz' },
  rate: { powers: [0, 0, -1], label: '1/s' },
  length: { powers: [0, 1, 0], label: '{L}' },
  velocity: { powers: [0, 1, -1], label: '{L}/s' },
  acceleration: { powers: [0, 1, -2], label: '{L}/s²' },
  force: { powers: [1, 0, 0], label: '{F}' },
  mass: { powers: [1, -1, 2], label: '{F}·s²/{L}' },
  stiffness: { powers: [1, -1, 0], label: '{F}/{L}' },
  damping: { powers: [1, -1, 1], label: '{F}·s/{L}' },
  energy: { powers: [1, 1, 0], label: '{F}·{L}' },
  rotation: { powers: [0, 0, 0], label: 'rad' },
  angularVelocity: { powers: [0, 0, -1], label: 'rad/s' },
  angularAcceleration: { powers: [0, 0, -2], label: 'rad/s²' },
  moment: { powers: [1, 1, 0], label: '{F}·{L}' },
  rotaryMass: { powers: [1, 1, 2], label: '{F}·{L}·s²' },
  rotaryStiffness: { powers: [1, 1, 0], label: '{F}·{L}/rad' },
  rotaryDamping: { powers: [1, 1, 1], label: '{F}·{L}·s/rad' },
  area: { powers: [0, 2, 0], label: '{L}²' },
  secondMoment: { powers: [0, 4, 0], label: '{L}⁴' },
  lineLoad: { powers: [1, -1, 0], label: '{F}/{L}' },
  stress: { powers: [1, -2, 0], label: '{F}/{L}²' },
  bodyForce: { powers: [1, -3, 0], label: '{F}/{L}³' },
  density: { powers: [1, -4, 2], label: '{F}·s²/{L}⁴' },
} as const satisfies Record<string, { powers: readonly [number, number, number]; label: string }>;

export type Dimension = keyof typeof DIMENSIONS;

const NAMED_MASSES: Record<string, string> = {
  'N·s²/m': 'kg',
  'kN·s²/m': 't',
  'N·s²/mm': 't',
  'N·s²/m⁴': 'kg/m³',
  'kN·s²/m⁴': 't/m³',
  'N·s²/mm⁴': 't/mm³',
  'N·m·s²': 'kg·m²',
  'kN·m·s²': 't·m²',
};

export function unitLabel(dimension: Dimension, units: Units): string {
  const label = DIMENSIONS[dimension].label.replace('{F}', units.force).replace('{L}', units.length);
  return NAMED_MASSES[label] ?? label;
}

/** A value in `units`, times this, is the value in SI. */
export function siFactor(dimension: Dimension, units: Units): number {
  const [force, length] = DIMENSIONS[dimension].powers;
  return NEWTONS_PER[units.force] ** force * METRES_PER[units.length] ** length;
}

/** An acceleration in `unit`, times this, is the acceleration in the project's `units`. */
export function accelerationFactor(unit: AccelerationUnit, units: Units): number {
  return METRES_PER_SECOND_SQUARED_PER[unit] / METRES_PER[units.length];
}
