import { resolve } from 'node:path';
import { projectHash } from '@main/projects/hash';
import { openProject } from '@main/projects/open';
import { replaceFile } from '@main/projects/replace-file';
import { makeReport, type ReportRequest } from '@main/services/reports';
import { REPORT_FORMATS } from '@shared/files';
import { findAnalysis } from '@shared/project/inputs';
import { REPORT_SECTIONS, reportSchema, reportedAnalyses, type ReportSettings } from '@shared/project/report';
import { parseShape } from '@main/projects/shape';
import { computeRuns, type ComputeFlags } from './compute';
import { badFlag } from './flags';
import { formatOf } from './motions/write';
import { fail, print } from './output';

interface ReportFlags extends ComputeFlags, Omit<ReportSettings, 'omit' | 'omitAnalyses'> {
  output: string[];
  only?: string[];
  omit?: string;
}

export async function report(
  file: string,
  { output, only, omit, jobs, cache, ...titleBlock }: ReportFlags,
): Promise<void> {
  const formats = output.map((target) => formatOf(target, REPORT_FORMATS));
  const opened = await openProject(file);
  const sections = omit?.split(',').map((section) => section.trim());
  if (sections?.some((section) => !Object.hasOwn(REPORT_SECTIONS, section)))
    throw badFlag('omit', omit!, `some of ${Object.keys(REPORT_SECTIONS).join(', ')}`);
  const chosen = only?.map((id) => findAnalysis(opened, id));
  const omitAnalyses = chosen && opened.analyses!.filter((analysis) => !chosen.includes(analysis)).map(({ id }) => id);
  const settings = {
    ...opened.report,
    ...titleBlock,
    ...(sections && { omit: sections }),
    ...(omitAnalyses && { omitAnalyses }),
  };
  const project = { ...opened, report: parseShape(reportSchema, settings) };

  const runs: ReportRequest['runs'] = [];
  for await (const run of await computeRuns(project, reportedAnalyses(project), resolve(file), { jobs, cache }))
    runs.push(run);
  for (const [k, target] of output.entries()) {
    const { content, warnings } = await makeReport({ project, file: resolve(file), format: formats[k], runs });
    await replaceFile(target, content);
    print([`Wrote "${target}".`, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n'));
  }
  for (const { result } of runs) if (result.status === 'failed') fail(result.problems);
}

export async function hash(file: string): Promise<void> {
  print(await projectHash(await openProject(file), resolve(file)));
}
