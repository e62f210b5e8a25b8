import type { Project } from '@shared/project/project';
import type { ResultData, StaticResult } from '@shared/results';
import { formatTable } from '../table';
import { storeyTable } from './storeys';

export function staticBlocks({ outputs, storeys }: StaticResult, _: ResultData, { units }: Project): string[] {
  const rows = Object.entries(outputs).map(([id, { unit, value }]) => [id, unit, value]);
  return [formatTable(['Output', 'Unit', 'Value'], rows), storeyTable('By storey', storeys, units)];
}
