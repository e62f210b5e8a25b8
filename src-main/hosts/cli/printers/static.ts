import type { Project } from '@shared/project/project';
import type { ResultData, StaticResult } from '@shared/results';
import { formatTable } from '../table';
import { noiseFilter } from './noise';
import { storeyTable } from './storeys';

export function staticBlocks({ outputs, storeys }: StaticResult, { fields }: ResultData, project: Project): string[] {
  const clean = noiseFilter(project, fields);
  const rows = Object.entries(outputs).map(([id, { unit, value }]) => [id, unit, clean(value, unit)]);
  return [formatTable(['Output', 'Unit', 'Value'], rows), storeyTable('By storey', storeys, project.units, clean)];
}
