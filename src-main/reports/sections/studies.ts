import { fragilityChart, idaChart } from '@shared/presentation/results/studies/ida';
import { peakUnits } from '@shared/presentation/results/studies/runs';
import { suiteProfileChart } from '@shared/presentation/results/studies/suite';
import { sweepChart } from '@shared/presentation/results/studies/sweep';
import { idaOf, studyTables } from '@shared/presentation/results/studies/tables';
import type { Project } from '@shared/project/project';
import type { Sweep } from '@shared/project/studies';
import type { StudyResult } from '@shared/results';
import { TEXT_WIDTH, figure, table, type Block } from '../document';
import { chartFigure } from '../figures/chart';
import { tiled } from '../figures/figure';

const [MOST_CHARTS, MOST_RUNS, MOST_COLUMNS] = [6, 60, 11];

function figuresOf(result: StudyResult, project: Project): Block[] {
  if (result.type === 'sweep') {
    return [...peakUnits(result).keys()]
      .slice(0, MOST_CHARTS)
      .map((id) => sweepChart(project.analyses!.find((analysis) => analysis.id === result.id) as Sweep, result, id))
      .map((chart) => figure(chart.label, chartFigure(chart)));
  }
  if (result.type === 'ida') {
    const ida = idaOf(project, result);
    const fragility = fragilityChart(ida, result);
    return [
      figure(
        'The curve of each record, and their fractiles. A flat line is a collapse.',
        chartFigure(idaChart(ida, result), TEXT_WIDTH, 210),
      ),
      ...(fragility.series.length > 0
        ? [figure('Fragility curves, with the records’ own capacities', chartFigure(fragility, TEXT_WIDTH, 190))]
        : []),
    ];
  }
  if (!result.profiles) return [];
  const charts = (['driftRatio', 'absoluteAcceleration', 'shear'] as const).map((name) =>
    chartFigure(suiteProfileChart(result, name, project), TEXT_WIDTH / 3, 200),
  );
  return [figure('Peaks by storey. The faint lines are the single runs.', tiled(charts, 3))];
}

/** The workbook has every run and output. */
export function studyBlocks(result: StudyResult, project: Project): Block[] {
  const tables = studyTables(result, project).map(({ label, columns, rows }) =>
    table(
      label,
      { columns: columns.slice(0, MOST_COLUMNS), rows: rows.map((row) => row.slice(0, MOST_COLUMNS)) },
      label === 'Runs' ? MOST_RUNS : Infinity,
    ),
  );
  return [...figuresOf(result, project), ...tables.flat()];
}
