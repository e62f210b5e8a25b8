import type { JobOptions } from '@main/jobs/pool';
import type { FinishedRun } from '@main/jobs/result-store';
import { replaceFile } from '@main/projects/replace-file';
import type { WrittenReport } from '@main/reports/write';
import { ProblemError } from '@shared/problems';
import type { Project } from '@shared/project/project';
import { reportedAnalyses } from '@shared/project/report';
import type { Backend } from './backend';
import { analysesToRun, saveExport } from './exports';
import type { HandlersOf } from './handlers';
import type { NamedJobs } from './named-jobs';
import type { ReportRequest } from './reports';

/** A report is always of the project as it stands: each analysis is run unless a run with the same inputs is at hand. */
export function reportHandlers({ access, views, executor }: Backend, jobs: NamedJobs): HandlersOf<'report'> {
  /** Held, so that an export after a preview runs nothing again. */
  let latest: FinishedRun[] = [];

  function requireReadable(project: Project, file: string | null): void {
    const refused = [...access.refusals(project, file).values()];
    if (refused.length > 0) throw new ProblemError(...refused);
  }

  async function make(
    { project, file, format }: Omit<ReportRequest, 'runs'>,
    options: Required<JobOptions>,
  ): Promise<WrittenReport> {
    requireReadable(project, file);
    latest = await executor.run(project, reportedAnalyses(project), file, options, true);
    options.onProgress({ stage: 'Writing the report', fraction: 1 });
    const runs = latest.map(({ project: _, ...run }) => run);
    return views.run('report', { project, file, format, runs }, { signal: options.signal });
  }

  return {
    'report.preview': (request) =>
      jobs.run(
        request.jobId,
        async (options) => (await make({ ...request, format: 'preview' }, options)).content as string,
      ),
    'report.export': (request) =>
      jobs.run(request.jobId, async (options) => {
        access.assertExportable(request.target);
        const { content, warnings } = await make(request, options);
        await replaceFile(request.target, content);
        const failed = latest.filter(({ result }) => result.status === 'failed');
        return [...failed.map(({ result }) => `Analysis "${result.id}" failed, and the report says so.`), ...warnings];
      }),
    'report.exportData': ({ jobId, project, file, format, target }) =>
      jobs.run(jobId, async (options) => {
        access.assertExportable(target);
        requireReadable(project, file);
        const chosen = reportedAnalyses(project);
        const finished = await executor.run(project, analysesToRun(project, format, chosen), file, options, true);
        options.onProgress({ stage: 'Writing', fraction: 1 });
        const runs = finished.map(({ project: _, ...run }) => run);
        const exported = await views.run('export', { project, file, format, chosen, runs }, options);
        await saveExport(target, exported, options.signal);
        return exported.notes;
      }),
  };
}
