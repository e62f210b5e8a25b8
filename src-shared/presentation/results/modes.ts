import { formatNumber } from '../../format';
import type { Project } from '../../project/project';
import type { Direction } from '../../project/references';
import type { ByDirection, ModalSummary, NodalField } from '../../results';
import { unitLabel, type Units } from '../../units';
import type { ChartContent } from '../charts/chart';
import type { Fact } from '../../tables';
import { shapeProfile } from './shapes';
import { largestOf, withUnit } from './quantities';
import { PERCENT, percentCell, type Table } from './table';
import { massChecks, type Check } from './trust';

/** An effective mass below this share of the free mass is rounding noise. */
const NO_MASS = 1e-14;

const directionsOf = (modes: ModalSummary): Direction[] => Object.keys(modes.effectiveMass) as Direction[];

/** Each mode's share of the free mass. None where no mass moves with the ground. */
function massShares(modes: ModalSummary, direction: Direction): number[] {
  const free = modes.freeMass[direction];
  return free ? modes.effectiveMass[direction]!.map((mass) => mass / free) : [];
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export function modeTable(modes: ModalSummary, units: Units): Table {
  const mass = unitLabel('mass', units);
  const directions = directionsOf(modes);
  const shares = directions.map((direction) => massShares(modes, direction));
  return {
    columns: [
      { title: 'Mode', align: 'left' },
      { title: 'Period', unit: 's' },
      { title: 'Frequency', unit: 'Hz' },
      { title: 'Damping', ...PERCENT },
      ...directions.flatMap((direction) => {
        const [factor, effective, share, cumulative] =
          directions.length > 1
            ? ['Γ', 'Eff.\u00a0mass', 'Share', 'Sum'].map((title) => `${title}\u00a0${direction}`)
            : ['Participation Γ', 'Effective mass', 'Share', 'Cumulative'];
        return [
          { title: factor, unit: mass.includes('/') ? `√(${mass})` : `√${mass}` },
          { title: effective, unit: mass },
          { title: share, ...PERCENT },
          { title: cumulative, ...PERCENT },
        ];
      }),
    ],
    rows: modes.frequencies.map((frequency, mode) => [
      String(mode + 1),
      modes.periods[mode] ?? 'rigid body',
      frequency,
      percentCell(modes.dampingRatios[mode]),
      ...directions.flatMap((direction, k) => [
        ...[modes.participation, modes.effectiveMass].map((values) =>
          shares[k][mode] < NO_MASS ? 0 : values[direction]?.[mode],
        ),
        percentCell(shares[k][mode]),
        shares[k].length > 0 ? percentCell(sum(shares[k].slice(0, mode + 1))) : null,
      ]),
    ]),
  };
}

export function dampingCheck({ classicalDamping }: ModalSummary): Check {
  const title = 'Damping';
  if (classicalDamping)
    return { title, verdict: 'good', value: 'Classical', detail: 'It does not couple these modes.' };
  const detail =
    'It couples these undamped modes, so their damping ratios are only a guide. Time histories keep the coupling.';
  return { title, verdict: 'doubtful', value: 'Non-classical', detail };
}

export function modalChecks(modes: ModalSummary): Check[] {
  const moving = directionsOf(modes).filter((direction) => modes.freeMass[direction]);
  const captured = Object.fromEntries(moving.map((direction) => [direction, sum(massShares(modes, direction))]));
  return [...massChecks(captured, modes.frequencies.length), dampingCheck(modes)];
}

export function massFacts({ totalMass, freeMass }: ModalSummary, units: Units): Fact[] {
  const masses = (name: string, values: ByDirection<number>): Fact[] =>
    Object.entries(values).map(([direction, mass]) => [`${name} in ${direction}`, withUnit(mass, 'mass', units)]);
  return [...masses('Total mass', totalMass), ...masses('Free mass', freeMass)];
}

export function periodText(period: number | null): string {
  return period === null ? 'rigid body' : `T = ${formatNumber(period)} s`;
}

/** Scaled so that its largest component is 1. */
export function shapeChart(mode: number, shape: NodalField, project: Project): ChartContent {
  const largest = largestOf(shape.x ?? []) || 1;
  const values = Array.from(shape.x ?? [], (value) => value / largest);
  return {
    label: `Shape of mode ${mode}`,
    xAxis: { title: 'Shape', min: -1, max: 1 },
    ...shapeProfile({ name: `Mode ${mode}`, colour: mode - 1 }, values, project),
  };
}
