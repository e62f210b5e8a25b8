import type { Project } from '@shared/project/project';
import type { Direction } from '@shared/project/references';
import type { ModalSummary, NodalField } from '@shared/results';
import { unitLabel, type Units } from '@shared/units';
import type { ChartContent } from '../../ui/charts/chart';
import { placesOf } from '../places';
import { percentCell, type Table } from '../table';
import { massChecks, type Check } from '../trust';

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
      { title: 'Damping', unit: '%' },
      ...directions.flatMap((direction) => {
        const along = directions.length > 1 ? ` ${direction}` : '';
        return [
          { title: `Participation Γ${along}`, unit: mass.includes('/') ? `√(${mass})` : `√${mass}` },
          { title: `Effective mass${along}`, unit: mass },
          { title: `Share${along}`, unit: '%' },
          { title: `Cumulative${along}`, unit: '%' },
        ];
      }),
    ],
    rows: modes.frequencies.map((frequency, mode) => [
      String(mode + 1),
      modes.periods[mode] ?? 'rigid body',
      frequency,
      percentCell(modes.dampingRatios[mode]),
      ...directions.flatMap((direction, k) => [
        modes.participation[direction]?.[mode],
        modes.effectiveMass[direction]?.[mode],
        percentCell(shares[k][mode]),
        shares[k].length > 0 ? percentCell(sum(shares[k].slice(0, mode + 1))) : null,
      ]),
    ]),
  };
}

export function modalChecks(modes: ModalSummary): Check[] {
  const moving = directionsOf(modes).filter((direction) => modes.freeMass[direction]);
  const captured = Object.fromEntries(moving.map((direction) => [direction, sum(massShares(modes, direction))]));
  const damping: Omit<Check, 'title'> = modes.classicalDamping
    ? { verdict: 'good', value: 'Classical', detail: 'It does not couple these modes.' }
    : {
        verdict: 'doubtful',
        value: 'Non-classical',
        detail:
          'It couples these undamped modes, so their damping ratios are only a guide. Time histories keep the coupling.',
      };
  return [...massChecks(captured, modes.frequencies.length), { title: 'Damping', ...damping }];
}

/** Scaled so that its largest component is 1. */
export function shapeChart(mode: number, shape: NodalField, { model, units }: Project): ChartContent {
  const { levels, nodes, nodeNoun } = placesOf(model);
  const components = Array.from(shape.x ?? []);
  const largest = components.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const x = components.map((value) => value / largest);
  const line = levels.length > 0 ? { x: [0, ...x], y: levels } : { x, y: [...nodes.keys()].map(Number) };
  return {
    label: `Shape of mode ${mode}`,
    upright: true,
    xAxis: { title: 'Shape', min: -1, max: 1 },
    yAxis: levels.length > 0 ? { title: 'Elevation', unit: units.length } : { title: nodeNoun, integer: true },
    references: [{ axis: 'x', value: 0 }],
    series: [{ name: `Mode ${mode}`, draw: 'both', colour: mode - 1, ...line }],
  };
}
