import { tidy } from './project/generators/parts';
import type { Material } from './project/plane';
import { siFactor, type Units } from './units';

export interface CommonMaterial {
  id: string;
  name: string;
  /** In GPa. */
  E: number;
  nu: number;
  /** In kg/m³. */
  density: number;
  note: string;
}

const UNCRACKED = 'Uncracked, with the density of reinforced concrete. For cracked members, lower E or I.';
const TIMBER =
  'Mean values along the grain. Timber’s G is about E/16, far below what ν gives, so divide shear areas by 6.';

const concrete = (grade: string, E: number): CommonMaterial => ({
  id: grade,
  name: `Concrete ${grade}`,
  E,
  nu: 0.2,
  density: 2500,
  note: `The mean secant modulus. ${UNCRACKED}`,
});

const usConcrete = (psi: number): CommonMaterial => ({
  id: `concrete ${psi}`,
  name: `Concrete, ${psi} psi`,
  E: (57_000 * Math.sqrt(psi) * siFactor('stress', { force: 'lbf', length: 'in' })) / 1e9,
  nu: 0.2,
  density: 2403,
  note: `E = 57,000 √f′c psi, at 150 lb/ft³. ${UNCRACKED}`,
});

/** Nominal values, as European and American practice takes them. Ecm is 22(fcm/10)^0.3 GPa, rounded. */
export const COMMON_MATERIALS: CommonMaterial[] = [
  { id: 'steel', name: 'Steel, S235 to S460', E: 210, nu: 0.3, density: 7850, note: 'As in European practice.' },
  {
    id: 'steel',
    name: 'Steel, A36 or A992',
    E: 199.948,
    nu: 0.3,
    density: 7850,
    note: '29,000 ksi, as in American practice.',
  },
  { id: 'stainless', name: 'Stainless steel', E: 200, nu: 0.3, density: 7900, note: 'Austenitic, at low stress.' },
  concrete('C20/25', 30),
  concrete('C25/30', 31),
  concrete('C30/37', 33),
  concrete('C40/50', 35),
  concrete('C50/60', 37),
  ...[3000, 4000, 6000].map(usConcrete),
  { id: 'aluminium', name: 'Aluminium alloy', E: 70, nu: 0.3, density: 2700, note: 'Structural alloys differ little.' },
  { id: 'C24', name: 'Softwood C24', E: 11, nu: 0.3, density: 420, note: TIMBER },
  { id: 'GL24h', name: 'Glulam GL24h', E: 11.5, nu: 0.3, density: 420, note: TIMBER },
];

export function materialIn(units: Units, { id, E, nu, density }: CommonMaterial): Material {
  return {
    id,
    E: tidy((1e9 * E) / siFactor('stress', units)),
    nu,
    density: tidy(density / siFactor('density', units)),
  };
}
