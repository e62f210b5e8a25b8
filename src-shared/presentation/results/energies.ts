import type { Energies } from '../../results';
import { unitLabel } from '../../units';
import { conversion, withoutNoise } from './quantities';
import type { Table } from './table';
import { smallPercent } from './trust';
import type { HistoryRun } from './histories';

interface EnergyKind {
  title: string;
  /** From the energies at one instant. */
  valueOf(energy: (kind: keyof Energies<number>) => number): number;
}

const plain = (title: string, kind: keyof Energies<number>): EnergyKind => ({
  title,
  valueOf: (energy) => energy(kind),
});

const INHERENT: EnergyKind = {
  title: 'Inherent damping',
  valueOf: (energy) => withoutNoise(energy('damping') - energy('dampers'), energy('damping')),
};

/** Only a nonlinear run keeps its dampers' work apart, so damping is split when every one of the runs does. */
export function energyKinds(runs: HistoryRun[]): EnergyKind[] {
  const balances = runs.map(({ result }) => result.energy);
  const isSplit = balances.every(({ dampers }) => dampers !== undefined);
  return [
    plain('Input', 'input'),
    plain('Kinetic', 'kinetic'),
    plain('Strain', 'strain'),
    ...(isSplit ? [INHERENT, plain('Dampers', 'dampers')] : [plain('Damping', 'damping')]),
    ...(balances.some(({ hysteretic }) => hysteretic !== 0) ? [plain('Hysteretic', 'hysteretic')] : []),
  ];
}

/** In the units of the first run. */
export function energyTable(runs: HistoryRun[]): Table {
  const { units } = runs[0].inputs;
  const kinds = energyKinds(runs);
  return {
    columns: [
      { title: 'At the end of', align: 'left' },
      ...kinds.map(({ title }) => ({ title, unit: unitLabel('energy', units) })),
      { title: 'Largest imbalance' },
    ],
    rows: runs.map(({ label, inputs, result: { energy } }) => [
      label,
      ...kinds.map(({ valueOf }) => valueOf((kind) => energy[kind]!) * conversion('energy', inputs.units, units)),
      smallPercent(energy.imbalance),
    ]),
  };
}
