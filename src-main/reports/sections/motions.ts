import { driftWarnings, measuresOf } from '@main/engine/signals/measures';
import { peakOf, scaled } from '@main/engine/signals/series';
import { elasticSpectra } from '@main/engine/signals/spectra';
import { comparison } from '@shared/presentation/motions/comparison';
import {
  PERIOD_AXIS,
  TARGET_STYLE,
  designChart,
  longestDrawn,
  targetCurve,
  targetName,
} from '@shared/presentation/motions/curves';
import { samplingFacts, scaleOf, sourceFacts, traceChart } from '@shared/presentation/motions/traces';
import { excessWarnings, findings } from '@shared/presentation/motions/verdict';
import { conversion, withUnit } from '@shared/presentation/results/quantities';
import { dampingOf, describeSpectrum, periodGrid } from '@shared/design-spectra';
import { formatNumber, formatPercent } from '@shared/format';
import { MEASURES, MEASURE_NAMES } from '@shared/measure-table';
import type { SampledSignal, SuiteAssessment } from '@shared/motions';
import { describeStep, factorSoFar } from '@shared/project/processing';
import type { Project } from '@shared/project/project';
import type { Signal } from '@shared/project/signals';
import type { DesignSpectrum, Suite } from '@shared/project/targets';
import type { Fact } from '@shared/tables';
import { GRAVITY, METRES_PER, SI_UNITS } from '@shared/units';
import { TEXT_WIDTH, facts, figure, heading, table, text, type Block } from '../document';
import type { Evidence } from '../evidence';
import { chartFigure } from '../figures/chart';
import { tiled } from '../figures/figure';

const SPECTRUM_PERIODS = [0, ...periodGrid([0.02, longestDrawn()], 1.02)];

function originFacts(signal: Signal, { source }: SampledSignal): Fact[] {
  if (signal.type === 'expression') return [['Formula', signal.expression]];
  if (signal.type === 'synthetic')
    return [['Source', `Synthetic, not a recorded earthquake: seed ${signal.seed}, generated at ${signal.pga} g`]];
  const known = signal.type === 'samples' ? signal.source : source;
  return [
    ['Source', signal.type === 'file' ? signal.path : (known?.file ?? 'Samples kept in the project')],
    ...(known ? sourceFacts(known) : []),
  ];
}

/** The one that it is matched to, or else its suite's, or else the project's only one. */
function targetOf({ id, processing = [] }: Signal, { spectra = [], suites = [] }: Project): DesignSpectrum | undefined {
  const named =
    processing.findLast((step) => step.type === 'match')?.target ??
    suites.find(({ signals }) => signals.includes(id))?.target;
  return spectra.find((spectrum) => spectrum.id === named) ?? (spectra.length === 1 ? spectra[0] : undefined);
}

function shakesGround({ id }: Signal, { analyses = [] }: Project): boolean {
  return analyses.some((analysis) =>
    analysis.type === 'time-history'
      ? analysis.excitations?.some(({ type, signal }) => type === 'ground' && signal === id)
      : analysis.type === 'response-spectrum' && 'signal' in analysis.spectrum && analysis.spectrum.signal === id,
  );
}

export function signalWarnings(signal: Signal, sampled: SampledSignal, project: Project): string[] {
  if (!sampled.isAcceleration && !shakesGround(signal, project)) return sampled.warnings;
  const isMatched = signal.processing?.some(({ type }) => type === 'match');
  const pga = peakOf(sampled.values) * METRES_PER[project.units.length];
  return [
    ...sampled.warnings,
    ...driftWarnings(sampled),
    ...(isMatched ? excessWarnings(pga, targetOf(signal, project)!) : []),
  ];
}

function motionBlocks(signal: Signal, sampled: SampledSignal, project: Project): Block[] {
  const { units } = project;
  const measures = measuresOf({ dt: sampled.dt, values: scaled(sampled.values, METRES_PER[units.length]) });
  const cells = MEASURE_NAMES.map((name) => {
    const [[title, dimension], value] = [MEASURES[name], measures[name] ?? NaN];
    return [
      title,
      name === 'pga'
        ? `${formatNumber(value / GRAVITY)} g`
        : withUnit(value * conversion(dimension, SI_UNITS, units), dimension, units),
    ];
  });
  const half = Math.ceil(cells.length / 2);
  const pair = [
    { title: 'Measure', align: 'left' as const },
    { title: 'Value', align: 'left' as const },
  ];

  const target = targetOf(signal, project);
  const damping = target ? dampingOf(target) : 0.05;
  const { axis, factor } = scaleOf('Pseudo-acceleration', 'acceleration', units, true);
  const line = (
    name: string,
    { periods, psa }: { periods: number[]; psa: number[] },
  ): { name: string; x: number[]; y: Float64Array } => ({ name, x: periods, y: scaled(psa, factor) });
  const series = [
    line(`ζ = ${formatPercent(damping, 3)}`, elasticSpectra(sampled, [damping], SPECTRUM_PERIODS)[0]),
    ...(target ? [{ ...line(targetName(target), targetCurve(target, units, longestDrawn())), ...TARGET_STYLE }] : []),
  ];
  const charts = [
    traceChart(signal.id, sampled, scaleOf('Acceleration', 'acceleration', units, true)),
    { label: '', xAxis: PERIOD_AXIS, yAxis: { ...axis, min: 0 }, series },
  ];
  return [
    figure(
      `"${signal.id}" and its spectrum at ${formatPercent(damping, 3)} damping, before any analysis scales it`,
      tiled(
        charts.map((chart) => chartFigure(chart, TEXT_WIDTH / 2, 135)),
        2,
      ),
    ),
    ...table(`Measures of "${signal.id}"`, {
      columns: [...pair, ...pair],
      rows: cells.slice(0, half).map((row, k) => [...row, ...(cells[half + k] ?? ['', ''])]),
    }),
  ];
}

function signalBlocks(signal: Signal, sampled: SampledSignal | string, project: Project): Block[] {
  if (typeof sampled === 'string')
    return [
      heading(2, signal.id),
      text(`No analysis of this report uses it, and it cannot be read. ${sampled}`, 'warning'),
    ];
  const steps = signal.processing?.map((step, k): Fact => [`Step ${k + 1}`, describeStep(step)]) ?? [];
  const isMotion = sampled.isAcceleration || shakesGround(signal, project);
  return [
    heading(2, signal.id),
    facts([
      ...originFacts(signal, sampled),
      ...(steps.length > 0 ? steps : [['Processing', 'None'] as Fact]),
      ...samplingFacts(sampled),
    ]),
    ...signalWarnings(signal, sampled, project).map((warning) => text(`Warning: ${warning}`, 'warning')),
    ...(isMotion
      ? motionBlocks(signal, sampled, project)
      : [
          figure(
            `"${signal.id}", in the units of the load that it drives`,
            chartFigure(traceChart(signal.id, sampled, { axis: { title: 'Value' }, factor: 1 }), TEXT_WIDTH, 130),
          ),
        ]),
  ];
}

function suiteBlocks(
  suite: Suite,
  assessment: SuiteAssessment | string,
  { spectra, signals, units }: Project,
): Block[] {
  const title = heading(2, `Suite "${suite.id}"`);
  if (typeof assessment === 'string') return [title, text(`Its compliance was not checked. ${assessment}`, 'warning')];
  const { records, mean, share, complies, notes } = assessment;
  const { chart, line, bound } = comparison(assessment, {
    target: spectra!.find(({ id }) => id === suite.target)!,
    range: suite.periods!,
    units,
    inG: true,
    log: false,
  });
  const series = [
    ...records.map(({ psa }, k) => ({ ...line('Records', psa), weight: 'faint' as const, unlisted: k > 0 })),
    ...chart.series,
    bound(`${formatPercent(share, 4)} of the target`, share),
    { ...line('Mean', mean), colour: 0, weight: 'bold' as const },
  ];
  const rows = records.map(({ id, pga }) => {
    const { factor, after = '' } = factorSoFar(signals!.find((signal) => signal.id === id)!.processing);
    return [id, after, factor, pga / GRAVITY];
  });
  const hasOrigins = rows.some(([, after]) => after);
  return [
    title,
    text(
      `The suite ${complies ? 'complies' : 'DOES NOT comply'} from ${suite.periods!.join(' to ')} s. ${findings(assessment).join(' ')}`,
      complies ? 'plain' : 'failure',
    ),
    ...notes.map((note) => text(note, 'warning')),
    figure(
      `The spectra of "${suite.id}" and their mean, against the target`,
      chartFigure({ ...chart, series }, TEXT_WIDTH, 190),
    ),
    ...table(`Records of "${suite.id}"`, {
      columns: [
        { title: 'Record', align: 'left' },
        ...(hasOrigins ? [{ title: 'Starting as', align: 'left' as const }] : []),
        { title: 'Scale factor' },
        { title: 'PGA', unit: 'g' },
      ],
      rows: rows.map((row) => (hasOrigins ? row.with(1, row[1] || 'recorded or generated') : row.toSpliced(1, 1))),
    }),
  ];
}

export function motionsSection({ project, signals, suites }: Evidence): Block[] {
  const blocks = [
    ...(project.spectra ?? []).flatMap((spectrum) => [
      heading(2, `Design spectrum "${spectrum.id}"`),
      text(describeSpectrum(spectrum)),
      figure(
        `Design spectrum "${spectrum.id}"`,
        chartFigure(designChart(spectrum, project.units, longestDrawn(), true), TEXT_WIDTH, 140),
      ),
    ]),
    ...(project.suites ?? []).flatMap((suite) =>
      suites.has(suite.id) ? suiteBlocks(suite, suites.get(suite.id)!, project) : [],
    ),
    ...(project.signals ?? []).flatMap((signal) => signalBlocks(signal, signals.get(signal.id)!, project)),
  ];
  return blocks.length === 0 ? [] : [heading(1, 'Ground motions and loads'), ...blocks];
}
