import { studyChecks } from '@shared/presentation/results/studies/runs';
import { studyTables } from '@shared/presentation/results/studies/tables';
import { plural } from '@shared/format';
import type { Project } from '@shared/project/project';
import type { ResultData, StudyResult } from '@shared/results';
import { formatLabelled } from '../table';

export function studyBlocks(result: StudyResult, _: ResultData, project: Project): string[] {
  const checks = studyChecks(result).map(({ title, value, detail }) => `${title}: ${value}. ${detail}`);
  const reuse =
    result.reused > 0 ? [`${plural(result.reused, 'run was', 'runs were')} found finished, and not run again.`] : [];
  return [...studyTables(result, project).reverse().map(formatLabelled), [...checks, ...reuse].join('\n')];
}
