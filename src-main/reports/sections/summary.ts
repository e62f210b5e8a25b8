import { formatNumber, formatPercent, plural } from '@shared/format';
import { outputValue } from '@shared/presentation/results/outputs';
import { placesOf, probeTitle } from '@shared/presentation/results/places';
import { intensityAxis } from '@shared/presentation/results/studies/ida';
import { idaOf } from '@shared/presentation/results/studies/tables';
import { ANALYSIS_TITLES } from '@shared/project/analyses';
import { outputsOf } from '@shared/project/probes';
import type { Fact, TableCell } from '@shared/tables';
import { facts, heading, table, text, type Block } from '../document';
import { statusText, type Computed, type Evidence } from '../evidence';
import { signalWarnings } from './motions';
import { checksOf } from './quality';

/** These keep the summary on one page. */
const [MOST_OUTPUTS, MOST_ANALYSES, MOST_STUDIES, LONGEST_ID] = [10, 10, 3, 30];

/** The sizes that one analysis has found. */
interface Loaded {
  from: string;
  outputs: Record<string, ({ peak: number } | { value: number }) & { unit: string }>;
  driftRatios: number[];
}

const brief = (id: string): string => ([...id].length > LONGEST_ID ? `${[...id].slice(0, LONGEST_ID).join('')}…` : id);
const left = (...titles: string[]): { title: string; align: 'left' }[] =>
  titles.map((title) => ({ title, align: 'left' }));

/** Those that ran to their end under real loads. A pushover's and a frequency response's sizes are chosen by the user. */
function governingAmong(runs: Computed[]): Loaded[] {
  return runs.flatMap(({ result, analysis }): Loaded[] => {
    if (result.status !== 'ok' || ('elastic' in analysis && analysis.elastic)) return [];
    const notes = [
      result.type === 'suite' && `worst of ${result.counts.complete}`,
      result.warnings.length > 0 && 'see its warnings',
    ].filter(Boolean);
    const from = brief(result.id) + (notes.length > 0 ? ` (${notes.join('; ')})` : '');
    if (result.type === 'suite') {
      const outputs = Object.fromEntries(
        Object.entries(result.statistics).map(([id, { max, unit }]) => [id, { peak: max, unit }]),
      );
      return [{ from, outputs, driftRatios: result.profiles?.driftRatio?.max ?? [] }];
    }
    const counts =
      result.type === 'static' ||
      result.type === 'response-spectrum' ||
      (result.type === 'time-history' && !result.collapse);
    return counts ? [{ from, outputs: result.outputs, driftRatios: result.storeys?.driftRatio ?? [] }] : [];
  });
}

function governingRows({ project }: Evidence, results: Loaded[]): TableCell[][] {
  return outputsOf(project).flatMap((output) => {
    const sizeIn = ({ outputs }: Loaded): number =>
      Math.abs(outputValue(outputs, output.id, (entry) => ('peak' in entry ? entry.peak : entry.value)));
    const [worst] = results
      .filter(({ outputs }) => Object.hasOwn(outputs, output.id))
      .sort((a, b) => sizeIn(b) - sizeIn(a));
    if (!worst) return [];
    return [
      [
        brief(output.id),
        probeTitle(output, placesOf(project.model)),
        sizeIn(worst),
        worst.outputs[output.id].unit,
        worst.from,
      ],
    ];
  });
}

function headlines({ runs }: Evidence, results: Loaded[]): Fact[] {
  const [modes] = runs.flatMap(({ result }) =>
    result.status !== 'ok' ? [] : result.type === 'modal' ? [result] : 'modes' in result ? [result.modes] : [],
  );
  const period = modes?.periods.find((each) => each !== null);
  const [drift] = results
    .flatMap(({ from, driftRatios }) => driftRatios.map((ratio, storey) => ({ from, storey, size: Math.abs(ratio) })))
    .sort((a, b) => b.size - a.size);
  return [
    ['First period', period ? `${formatNumber(period)} s` : undefined],
    [
      'Largest drift ratio',
      drift && `${formatPercent(drift.size, 4)}, in storey ${drift.storey + 1}, from ${drift.from}`,
    ],
  ];
}

function studyLines({ project, runs }: Evidence): Fact[] {
  return runs.flatMap(({ result }): Fact[] => {
    if (result.status !== 'ok' || !('counts' in result) || result.type === 'sweep') return [];
    if (result.type === 'suite') {
      const drift = result.profiles?.driftRatio;
      const largest = (values: number[]): string => formatPercent(Math.max(...values), 4);
      return [
        [
          brief(result.id),
          drift &&
            `Largest drift ratio over ${plural(result.counts.complete, 'record')}: mean ${largest(drift.mean)}, maximum ${largest(drift.max)}`,
        ],
      ];
    }
    const { title, unit = '' } = intensityAxis(idaOf(project, result), result);
    const { median, dispersion } = result.fragilities.at(-1)!;
    return [
      [
        brief(result.id),
        median === null
          ? undefined
          : `Median collapse capacity: ${title} = ${formatNumber(median, 3)} ${unit}, with β = ${formatNumber(dispersion, 2)}`,
      ],
    ];
  });
}

function doubtsOf({ project }: Evidence, run: Computed): string {
  const checks = checksOf(project, run);
  const doubted = checks.filter(({ verdict }) => verdict === 'doubtful').length;
  const notes = [
    run.result.warnings.length > 0 && plural(run.result.warnings.length, 'warning'),
    doubted > 0 && `${plural(doubted, 'check')} to review`,
    checks.some(({ title, verdict }) => title === 'Estimated error' && verdict === 'unknown') && 'error not estimated',
  ];
  return notes.filter(Boolean).join(', ') || (run.result.status === 'ok' ? 'No warnings' : 'No results');
}

/** What is wrong with the motions, which no analysis's own checks would show. */
function motionDoubts({ project, signals, suites }: Evidence): Block[] {
  const short = [...suites].filter(([, suite]) => typeof suite !== 'string' && !suite.complies);
  const warned = [...signals].filter(
    ([id, sampled]) =>
      typeof sampled !== 'string' &&
      signalWarnings(
        project.signals!.find((signal) => signal.id === id)!,
        sampled,
        project,
      ).length > 0,
  );
  const named = (entries: [string, unknown][]): string =>
    entries
      .slice(0, MOST_STUDIES)
      .map(([id]) => `"${brief(id)}"`)
      .join(', ') + (entries.length > MOST_STUDIES ? ` and ${entries.length - MOST_STUDIES} more` : '');
  return [
    ...(short.length > 0 ? [text(`Suites that do not comply with their target: ${named(short)}.`, 'failure')] : []),
    ...(warned.length > 0 ? [text(`Motions or loads with warnings: ${named(warned)}.`, 'warning')] : []),
  ];
}

export function summarySection(evidence: Evidence): Block[] {
  const { runs } = evidence;
  const results = governingAmong(runs);
  const unfinished = runs.filter((run) => statusText(run) !== 'Complete');
  const governing = governingRows(evidence, results);
  const lines = facts([...headlines(evidence, results), ...studyLines(evidence).slice(0, MOST_STUDIES)]);
  const ordered = runs.length > MOST_ANALYSES ? [...new Set([...unfinished, ...runs])] : runs;
  return [
    heading(1, 'Summary'),
    ...(runs.length === 0 ? [text('This report holds no analyses.')] : []),
    ...(unfinished.length > 0
      ? [
          text(
            `${plural(unfinished.length, 'analysis', 'analyses')} failed, or had a run that stopped short. The governing results leave such runs out, and so may be too low.`,
            'failure',
          ),
        ]
      : []),
    ...motionDoubts(evidence),
    ...(lines.rows.length > 0 ? [lines] : []),
    ...table(
      'Governing results',
      { columns: [...left('Output', 'Quantity'), { title: 'Largest size' }, ...left('Unit', 'From')], rows: governing },
      MOST_OUTPUTS,
    ),
    ...(governing.length > 0
      ? [
          text(
            'Each is the largest absolute value among the static, response-spectrum, time-history and suite analyses. They are not combined with each other. Shears leave out the forces of damping and of dampers.',
            'note',
          ),
        ]
      : []),
    ...table(
      'Analyses',
      {
        columns: left('Analysis', 'Type', 'Status', 'Quality'),
        rows: ordered.map((run) => [
          brief(run.analysis.id),
          ANALYSIS_TITLES[run.analysis.type],
          statusText(run),
          doubtsOf(evidence, run),
        ]),
      },
      MOST_ANALYSES,
    ),
  ];
}
