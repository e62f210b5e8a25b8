import { formatPercent } from '@shared/format';
import type { Project } from '@shared/project/project';
import type { ResponseSpectrumResult, ResultData } from '@shared/results';
import { unitLabel } from '@shared/units';
import { formatTable, heading } from '../table';
import { storeyTable } from './storeys';

const percent = (fraction: number | null): number | null => fraction && Math.round(1000 * fraction) / 10;

export function responseSpectrumBlocks(result: ResponseSpectrumResult, _: ResultData, { units }: Project): string[] {
  const { modes, accelerations, massCaptured, storeys } = result;
  const outputs = Object.entries(result.outputs);
  const headings = ['Mode', 'Period (s)', 'Damping (%)', heading('PSA', unitLabel('acceleration', units))];
  const shares = modes.periods.map((period, mode) => [
    ...[mode + 1, period, percent(modes.dampingRatios[mode]), accelerations[mode]],
    ...outputs.map(([, output]) => percent(output.shares[mode])),
  ]);
  return [
    formatTable(
      ['Output', 'Unit', 'Peak'],
      outputs.map(([id, { unit, peak }]) => [id, unit, peak]),
    ),
    `Each mode's share of each peak\n${formatTable([...headings, ...outputs.map(([id]) => `${id} (%)`)], shares)}`,
    `The modes hold ${formatPercent(massCaptured, 4)} of the mass.`,
    storeyTable('Peaks by storey', storeys, units),
  ];
}
