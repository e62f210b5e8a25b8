import { resolve } from 'node:path';
import type { FinishedRun } from '@main/jobs/result-store';
import { openProject } from '@main/projects/open';
import { analysesToRun, makeExport, saveExport } from '@main/services/exports';
import { DATA_FORMATS } from '@shared/files';
import { findAnalysis } from '@shared/project/inputs';
import { computeRuns } from './compute';
import { formatOf } from './motions/write';
import { fail, print } from './output';
import { withProgress } from './progress';

export async function exportProject(
  path: string,
  { output, only }: { output: string; only?: string[] },
): Promise<void> {
  const format = formatOf(output, DATA_FORMATS);
  const [project, file] = [await openProject(path), resolve(path)];
  const chosen = only ? [...new Set(only)].map((id) => findAnalysis(project, id)) : (project.analyses ?? []);
  const runs: FinishedRun[] = [];
  for await (const run of await computeRuns(project, analysesToRun(project, format, chosen), file, {})) runs.push(run);
  const exported = await withProgress('export', (report) =>
    makeExport({ project, file, format, chosen, runs }, report),
  );
  await saveExport(output, exported);
  print([`Wrote "${output}".`, ...exported.notes].join('\n'));
  for (const { result } of runs) if (result.status === 'failed') fail(result.problems);
}
