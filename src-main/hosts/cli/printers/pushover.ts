import { formatNumber } from '@shared/format';
import type { Project } from '@shared/project/project';
import type { PushoverResult, ResultData } from '@shared/results';
import { formatTable, heading } from '../table';
import { nonlinearBlocks } from './nonlinear';
import { storeyTable } from './storeys';

const POINTS_SHOWN = 20;

export function pushoverBlocks(result: PushoverResult, _: ResultData, project: Project): string[] {
  const { displacements, baseShears, peakBaseShear, storeys, nonlinear } = result;
  const { units } = project;
  const outputs = Object.entries(result.outputs);
  const stride = Math.ceil((displacements.length - 1) / POINTS_SHOWN);
  const rows = displacements
    .map((displacement, step) => [displacement, baseShears[step], ...outputs.map(([, { values }]) => values[step])])
    .filter((_, step) => step % stride === 0 || step === displacements.length - 1);
  const headings = [heading('Displacement', units.length), heading('Base shear', units.force)];
  return [
    formatTable([...headings, ...outputs.map(([id, { unit }]) => heading(id, unit))], rows),
    `Peak base shear: ${formatNumber(peakBaseShear)} ${units.force}`,
    storeyTable('By storey, at the end', storeys, units),
    ...nonlinearBlocks(nonlinear, project, units.length),
  ];
}
