import { probeHistory } from '@main/engine/analyses/run';
import { TIME_AXIS, type ChartContent } from '@shared/presentation/charts/chart';
import { capacityChart, landmarkTable, type PushoverRun } from '@shared/presentation/results/capacity';
import { energyKinds, energyTable } from '@shared/presentation/results/energies';
import { peakTable, type HistoryRun } from '@shared/presentation/results/histories';
import { modeTable, periodText, shapeChart } from '@shared/presentation/results/modes';
import { peakOf, reportedOutputs } from '@shared/presentation/results/outputs';
import { combinedTable, shareTable, type SpectrumRun } from '@shared/presentation/results/spectra';
import { byDemand, demandTable, partsOf, type NonlinearRun } from '@shared/presentation/results/springs';
import { valueTable } from '@shared/presentation/results/statics';
import { bodeCharts, resonanceTable, type HarmonicRun } from '@shared/presentation/results/harmonic';
import { yieldEvents, yieldTable } from '@shared/presentation/results/yielding';
import type { SampledSignal } from '@shared/motions';
import type { Probe } from '@shared/project/outputs';
import { QUANTITIES, probeDimension } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { ModalSummary, ResultData } from '@shared/results';
import { unitLabel } from '@shared/units';
import { TEXT_WIDTH, figure, table, text, type Block } from '../document';
import { presented, type Computed, type Evidence } from '../evidence';
import { chartFigure } from '../figures/chart';
import { tiled } from '../figures/figure';
import { planeFigure } from '../figures/plane';
import { fieldBlocks, momentBlocks, storeyBlocks } from './fields';
import { studyBlocks } from './studies';

const [MOST_CHARTS, MOST_MODES, MOST_SPRINGS, MOST_SHARE_COLUMNS] = [8, 40, 20, 8];

function modeBlocks(modes: ModalSummary, { shapes = [] }: ResultData, project: Project): Block[] {
  const { model, units } = project;
  const across = Math.min(3, shapes.length);
  const drawings = shapes.slice(0, 6).map((shape, k) => {
    const [width, title] = [TEXT_WIDTH / across, `Mode ${k + 1}, ${periodText(modes.periods[k])}`];
    if (model.kind === 'plane') return planeFigure(model, { width, height: 160, title, displacement: shape });
    return chartFigure({ ...shapeChart(k + 1, shape, project), xAxis: { title, min: -1, max: 1 } }, width, 150);
  });
  return [
    ...table('Modes', modeTable(modes, units), MOST_MODES),
    ...(shapes.length > 1 || model.kind === 'plane' ? [figure('Mode shapes', tiled(drawings, across))] : []),
  ];
}

const hasHinges = (model: Project['model']): boolean =>
  model.kind === 'plane' && model.elements.some((element) => element.type === 'beam' && element.hinges);

function springBlocks(run: NonlinearRun): Block[] {
  if (!run.result.nonlinear) return [];
  const events = yieldEvents(run);
  return [
    ...table(
      'Demands on laws and dampers, the greatest first',
      demandTable(run, byDemand(partsOf(run).filter(({ summary }) => summary))),
      MOST_SPRINGS,
    ),
    ...(hasHinges(run.inputs.model)
      ? [
          text(
            'A hinge’s ductility is over the yield rotation of its own stiff spring, not of its beam. Judge it by its rotation.',
            'note',
          ),
        ]
      : []),
    ...(events.length > 0
      ? table('Order of yielding', yieldTable(run, events), MOST_SPRINGS)
      : [text('Nothing yields.')]),
  ];
}

function loopBlocks({ project, signals }: Evidence, { analysis }: Computed, run: HistoryRun): Block[] {
  const [part] = byDemand(partsOf(run));
  if (!part?.summary) return [];
  const sampled = new Map(
    [...signals].filter((entry): entry is [string, SampledSignal] => typeof entry[1] !== 'string'),
  );
  const [x, y] = [part.deformation, part.force].map(
    (probe) => probeHistory(project, analysis, sampled, run.result, probe).values,
  );
  const axisOf = (probe: Probe): ChartContent['xAxis'] => ({
    title: QUANTITIES[probe.quantity].title,
    unit: unitLabel(probeDimension(probe, project.model), project.units),
  });
  const chart = {
    label: '',
    paths: true,
    xAxis: axisOf(part.deformation),
    yAxis: axisOf(part.force),
    series: [{ name: part.name, x, y }],
  };
  return [figure(`${part.name}: the loop of the greatest demand`, chartFigure(chart, 300, 190))];
}

function historyBlocks(evidence: Evidence, computed: Computed, run: HistoryRun): Block[] {
  const { histories, energy } = computed.data;
  const outputs = reportedOutputs(run).filter(({ id }) => peakOf(run, id) > 0);
  const charts = outputs.slice(0, MOST_CHARTS).map(({ id, quantity }) => {
    const series = [{ name: id, x: { step: run.result.dt }, y: histories!.get(id)!, peak: true }];
    const yAxis = { title: QUANTITIES[quantity].title, unit: run.result.outputs[id].unit };
    return figure(`History of "${id}"`, chartFigure({ label: id, xAxis: TIME_AXIS, yAxis, series }, TEXT_WIDTH, 130));
  });
  const energies = energyKinds([run]).map(({ title, valueOf }) => ({
    name: title,
    x: energy!.times,
    y: energy!.times.map((_, k) => valueOf((kind) => energy![kind]![k])),
  }));
  return [
    ...table('Peaks', peakTable(run)),
    ...charts,
    ...(outputs.length > MOST_CHARTS ? [text('The workbook has the histories of the other outputs.', 'note')] : []),
    ...storeyBlocks(run, 'Peaks by storey'),
    ...springBlocks(run),
    ...loopBlocks(evidence, computed, run),
    figure(
      'Energies, relative to the ground',
      chartFigure(
        {
          label: '',
          xAxis: TIME_AXIS,
          yAxis: { title: 'Energy', unit: unitLabel('energy', run.inputs.units) },
          series: energies,
        },
        TEXT_WIDTH,
        140,
      ),
    ),
    ...table('Energy balance', energyTable([run])),
  ];
}

function spectrumBlocks(run: SpectrumRun): Block[] {
  const shares = shareTable(run);
  const kept = 2 + MOST_SHARE_COLUMNS;
  const columns = shares.columns
    .slice(0, kept)
    .toSpliced(2, 0, { title: 'A', unit: unitLabel('acceleration', run.inputs.units) });
  const rows = shares.rows.map((row, mode) => row.slice(0, kept).toSpliced(2, 0, run.result.accelerations[mode]));
  return [
    ...table('Combined peaks', combinedTable(run)),
    ...table('Each mode’s pseudo-acceleration, and its share of each peak', { columns, rows }, MOST_MODES),
    ...storeyBlocks(run, 'Combined peaks by storey'),
  ];
}

function harmonicBlocks(run: HarmonicRun): Block[] {
  const charts = reportedOutputs(run)
    .slice(0, MOST_CHARTS)
    .map((output) => {
      const pair = bodeCharts(output, run, undefined, { frequency: false, amplitude: true });
      return figure(
        `Frequency response of "${output.id}"`,
        tiled(
          pair.map((chart) =>
            chartFigure(
              { ...chart, series: chart.series.map((series) => ({ ...series, peak: false })) },
              TEXT_WIDTH / 2,
              140,
            ),
          ),
          2,
        ),
      );
    });
  return [...table('Peaks', resonanceTable(run)), ...charts];
}

function pushoverBlocks(run: PushoverRun): Block[] {
  return [
    figure('Capacity curve', chartFigure(capacityChart(run), TEXT_WIDTH, 200)),
    ...table('Points of the curve', landmarkTable(run)),
    ...storeyBlocks(run, 'By storey, at the end'),
    ...springBlocks(run),
  ];
}

export function resultBlocks(evidence: Evidence, computed: Computed): Block[] {
  const { project } = evidence;
  const { analysis, result, data } = computed;
  if (result.status !== 'ok') return [];
  switch (result.type) {
    case 'static': {
      const run = presented(project, analysis, result);
      return [
        ...table('Outputs', valueTable(run)),
        ...storeyBlocks(run, 'By storey'),
        ...momentBlocks(project, analysis, data.fields),
        ...fieldBlocks(project, data.fields, false),
      ];
    }
    case 'modal':
      return modeBlocks(result, data, project);
    case 'time-history':
      return [
        ...historyBlocks(evidence, computed, presented(project, analysis, result)),
        ...fieldBlocks(project, data.fields, true),
      ];
    case 'response-spectrum':
      return [...spectrumBlocks(presented(project, analysis, result)), ...fieldBlocks(project, data.fields, true)];
    case 'frequency-response':
      return harmonicBlocks(presented(project, analysis, result));
    case 'suite':
    case 'ida':
    case 'sweep':
      return studyBlocks(result, project);
    case 'pushover':
      return [
        ...pushoverBlocks(presented(project, analysis, result)),
        ...momentBlocks(project, analysis, data.fields),
        ...fieldBlocks(project, data.fields, false),
      ];
  }
}
