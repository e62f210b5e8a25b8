import type { Project } from '../../../project/project';
import type { Ida } from '../../../project/studies';
import type { StudyResult } from '../../../results';
import { PROFILED } from '../../../study-results';
import type { Table } from '../../../tables';
import { fragilityTable, intensityAxis } from './ida';
import { runTable } from './runs';
import { statisticsTable, suiteProfileTable } from './suite';

export function idaOf({ analyses }: Project, { id }: StudyResult): Ida {
  return analyses!.find((analysis) => analysis.id === id) as Ida;
}

/** What a study has found, and last its runs. */
export function studyTables(result: StudyResult, project: Project): Table[] {
  if (result.type === 'sweep') return [runTable(result)];
  if (result.type === 'ida')
    return [
      fragilityTable(idaOf(project, result), result),
      runTable(result, intensityAxis(idaOf(project, result), result)),
    ];
  const profiles = result.profiles ? PROFILED.map((name) => suiteProfileTable(result, name, project)) : [];
  return [statisticsTable(result), ...profiles, runTable(result)];
}
