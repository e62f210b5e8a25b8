import { describeSpectrum } from '../../design-spectra';
import { formatCount, formatNumber, plural } from '../../format';
import {
  DEFAULT_COLLAPSE_DRIFT,
  type Analysis,
  type ResponseSpectrumAnalysis,
  type TimeHistoryAnalysis,
} from '../../project/analyses';
import { describeMethod } from '../../project/methods';
import type { Project } from '../../project/project';
import { parameterName, parameterUnit } from '../../project/parameters';
import { DEFAULT_RESOLUTION, valuesOf, type Study } from '../../project/studies';
import { baseOf, motionsOf } from '../../project/variations';
import type { Fact } from '../../tables';
import { unitLabel } from '../../units';
import type { HistoryRun } from './histories';
import { gravityText, loadPlace, scaleText, signalName } from './loads';
import { withUnit } from './quantities';
import { analysisOf } from './run';
import { stoppedEarly } from './springs';
import { solvedOn } from './trust';

const list = (items: string[]): string | undefined => items.join('; ') || undefined;

function loadingFacts(
  { excitations = [], initial = [], elastic, collapseDrift }: TimeHistoryAnalysis,
  project: Project,
): Fact[] {
  const starts = initial.map(
    ({ node, dof, displacement = 0, velocity = 0 }) =>
      `node ${node} in ${dof}: u = ${formatNumber(displacement)}, u̇ = ${formatNumber(velocity)}`,
  );
  return [
    [
      'Loads',
      list(
        excitations.map(
          (load) => `${scaleText(load.scale)}${signalName(load.signal, project)} ${loadPlace(load, project.model)}`,
        ),
      ),
    ],
    ['Gravity', gravityText(project)],
    ['Laws', elastic ? 'Kept elastic' : undefined],
    ['Drift limit', collapseDrift === undefined ? undefined : `${formatNumber(100 * collapseDrift)}%`],
    ['Starts from', starts.length > 3 ? plural(starts.length, 'initial condition') : (list(starts) ?? 'rest')],
  ];
}

export function historyFacts(run: HistoryRun): Fact[] {
  const { method, dt, steps, step, superposition } = run.result;
  return [
    ['Method', describeMethod(method)],
    ['Solved on', solvedOn(superposition)],
    ['Steps', `${formatCount(steps)} of ${formatNumber(dt)} s${step.automatic ? ' (auto)' : ''}`],
    [stoppedEarly(run) ? 'Stopped at' : 'Duration', `${formatNumber(steps * dt)} s`],
    ...loadingFacts(analysisOf(run) as TimeHistoryAnalysis, run.inputs),
  ];
}

function spectrumText({ spectrum }: ResponseSpectrumAnalysis, project: Project): string {
  if (spectrum.type === 'table') return `a table of ${plural(spectrum.periods.length, 'point')}`;
  if (spectrum.type === 'signal') return `that of ${signalName(spectrum.signal, project)}`;
  return `"${spectrum.spectrum}" (${describeSpectrum(project.spectra!.find(({ id }) => id === spectrum.spectrum)!)})`;
}

function studyFacts(study: Study, project: Project): Fact[] {
  const base = parameterFacts(baseOf(project, study)!, project);
  if (study.type === 'sweep') {
    const varied = study.parameters.map((parameter): Fact => {
      const values = valuesOf(parameter);
      return [
        'Varies',
        `${parameterName(parameter.path)}: ${plural(values.length, 'value')} from ${formatNumber(values[0])} to ${formatNumber(values.at(-1))} ${parameterUnit(project, parameter.path)}`.trim(),
      ];
    });
    return [['Repeats', `"${study.analysis}"`], ...varied, ...base];
  }
  const { excitations, collapseDrift = DEFAULT_COLLAPSE_DRIFT } = baseOf(project, study) as TimeHistoryAnalysis;
  const ground = excitations!.find(({ type }) => type === 'ground')!;
  const ida = study.type === 'ida' ? study : undefined;
  return [
    ['Repeats', `"${study.analysis}"`],
    [
      'Motions',
      `${ida ? '' : scaleText(ground.scale)}the ${motionsOf(project, study).length} of "${study.suite}", ${loadPlace(ground, project.model)}`,
    ],
    [
      'Intensities',
      ida &&
        `Steps of ${ida.step} up to ${ida.most}${{ pga: ' g of PGA', sa: ' g of Sa at 5% damping', factor: ' times each record' }[ida.measure]}`,
    ],
    [
      'Collapse',
      ida &&
        `A drift ratio of ${formatNumber(100 * collapseDrift)}%, found to within ${formatNumber(100 * (ida.resolution ?? DEFAULT_RESOLUTION))}%`,
    ],
    ...base.filter(([name]) => name !== 'Loads'),
  ];
}

/** What an analysis asks for. */
export function parameterFacts(analysis: Analysis, project: Project): Fact[] {
  const { units, model } = project;
  switch (analysis.type) {
    case 'static':
      return [
        ['Load cases', list(analysis.cases?.map((share) => `${scaleText(share.scale)}"${share.case}"`) ?? [])],
        [
          'Loads',
          list(
            analysis.loads?.map(
              ({ node, dof, value }) =>
                `${withUnit(value, dof === 'rz' ? 'moment' : 'force', units)} on node ${node} in ${dof}`,
            ) ?? [],
          ),
        ],
      ];
    case 'modal':
      return [['Modes asked for', String(analysis.modes)]];
    case 'time-history':
      return [
        ['Method', describeMethod(analysis.method)],
        ['Step', analysis.dt === 'auto' ? 'Automatic' : `${analysis.dt} s`],
        ...loadingFacts(analysis, project),
      ];
    case 'response-spectrum':
      return [
        ['Spectrum', scaleText(analysis.scale) + spectrumText(analysis, project)],
        ['Direction', analysis.direction],
        ['Combination', `${analysis.combination.toUpperCase()} of up to ${plural(analysis.modes, 'mode')}`],
      ];
    case 'frequency-response': {
      const { frequencies, excitations, modes } = analysis;
      const unitOf = (load: (typeof excitations)[0]): string =>
        load.type === 'load-case'
          ? '×'
          : unitLabel(load.type === 'ground' ? 'acceleration' : load.dof === 'rz' ? 'moment' : 'force', units);
      return [
        [
          'Frequencies',
          Array.isArray(frequencies)
            ? `A list of ${frequencies.length}`
            : `${frequencies.from} to ${frequencies.to} Hz`,
        ],
        [
          'Amplitudes',
          list(excitations.map((load) => `${formatNumber(load.scale ?? 1)} ${unitOf(load)} ${loadPlace(load, model)}`)),
        ],
        ['Solved on', modes ? plural(modes, 'mode') : 'the whole system'],
      ];
    }
    case 'suite':
    case 'ida':
    case 'sweep':
      return studyFacts(analysis, project);
    case 'pushover':
      return [
        ['Pattern', analysis.pattern],
        ['Pushed', `Node ${analysis.node} in ${analysis.direction}, to ${withUnit(analysis.target, 'length', units)}`],
        ['Gravity', gravityText(project)],
      ];
  }
}
