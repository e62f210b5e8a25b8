import { parse } from 'node:path';
import type { OnProgress } from '@main/jobs/protocol';
import type { FinishedRun } from '@main/jobs/result-store';
import { projectHash } from '@main/projects/hash';
import { replaceFile } from '@main/projects/replace-file';
import { requireGeometry } from '@main/reports/vtk/grid';
import type { Series } from '@main/reports/vtk/results';
import { saveSeries } from '@main/reports/vtk/save-series';
import type { DataFormat } from '@shared/files';
import { badInput } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import { isStudy } from '@shared/project/studies';
import { version } from '../../package.json';

export interface ExportRequest {
  project: Project;
  file: string | null;
  format: DataFormat;
  chosen: Analysis[];
  /** Of the `analysesToRun` among those. */
  runs: Omit<FinishedRun, 'project'>[];
}

/** The notes are for the user: what was left out, approximated or thinned. */
export type Exported = { content: string | Uint8Array; notes: string[] } | Series;

/** Refuses an export that cannot be made, before anything is run. */
export function analysesToRun(project: Project, format: DataFormat, chosen: Analysis[]): Analysis[] {
  if (format === 'zip') return chosen;
  if (format !== 'py') requireGeometry(project.model);
  if (format === 'py') return chosen.filter((analysis) => !isStudy(analysis));
  if (format === 'vtu')
    return chosen.filter((analysis) => !isStudy(analysis) && analysis.type !== 'frequency-response');
  const stepped = chosen.find(({ type }) => type === 'time-history') ?? chosen.find(({ type }) => type === 'pushover');
  if (stepped) return [stepped];
  throw badInput('A .pvd series needs a time history or a pushover. Choose one, or export a .vtu file.', ['analyses']);
}

export async function makeExport(
  { project, file, format, chosen, runs }: ExportRequest,
  onProgress: OnProgress = () => {},
): Promise<Exported> {
  if (format === 'py') {
    const title = project.title || (file ? parse(file).name : 'Untitled');
    const { openSeesScript } = await import('@main/reports/opensees/script');
    return openSeesScript({ project, title, version, hash: await projectHash(project, file), analyses: chosen, runs });
  }
  if (format === 'zip') {
    const failed = runs.filter(({ result }) => result.status === 'failed');
    return {
      content: (await import('@main/reports/csv-archive')).csvArchive(project, runs),
      notes: failed.map(({ result }) => `Analysis "${result.id}" failed, and summary.csv says so.`),
    };
  }
  const { resultsFile, seriesOf } = await import('@main/reports/vtk/results');
  if (format === 'pvd') return seriesOf(project, runs[0], onProgress);
  const { content, notes } = resultsFile(project, runs, onProgress);
  const skipped = chosen.filter(({ id }) => !runs.some(({ result }) => result.id === id));
  return { content, notes: [...notes, ...skipped.map(({ id }) => `Analysis "${id}" has no fields, and is left out.`)] };
}

export function saveExport(target: string, exported: Exported, signal?: AbortSignal): Promise<void> {
  return 'frames' in exported ? saveSeries(target, exported.frames, signal) : replaceFile(target, exported.content);
}
