import { badInput } from '../problems';
import type { Analysis } from './analyses';
import type { Project } from './project';
import type { Signal } from './signals';
import { isStudy } from './studies';
import { motionsOf, withBases } from './variations';

export function loadCasesUsedBy({ gravity }: Project, analysis: Analysis): string[] {
  const own = analysis.type === 'static' ? analysis.cases : 'excitations' in analysis ? analysis.excitations : [];
  return [...(own ?? []), ...(gravity?.cases ?? [])].flatMap((use) => ('case' in use ? [use.case] : []));
}

export function signalsUsedBy(analysis: Analysis): string[] {
  if (analysis.type === 'response-spectrum' && analysis.spectrum.type === 'signal') return [analysis.spectrum.signal];
  return analysis.type === 'time-history' ? (analysis.excitations ?? []).map(({ signal }) => signal) : [];
}

/** The same, and for a study those of all its runs. */
export function signalsNeededBy(project: Project, analysis: Analysis): string[] {
  return [
    ...new Set([
      ...withBases(project, [analysis]).flatMap(signalsUsedBy),
      ...(isStudy(analysis) ? motionsOf(project, analysis) : []),
    ]),
  ];
}

export type MotionLibrary = Pick<Project, 'signals' | 'spectra'>;

export function partnersOf({ processing = [] }: Signal): string[] {
  return processing.flatMap((step) => (step.type === 'rotate' ? [step.with] : []));
}

/** These signals and spectra, with the other components and the targets that the signals' processing names. */
export function libraryOf(
  { signals = [], spectra = [] }: MotionLibrary,
  signalIds: string[],
  spectrumIds: string[] = [],
): Required<MotionLibrary> {
  const named = (ids: string[]): Signal[] => signals.filter(({ id }) => ids.includes(id));
  const needed = named([...signalIds, ...named(signalIds).flatMap(partnersOf)]);
  const targets = needed.flatMap(({ processing = [] }) =>
    processing.flatMap((step) => ('target' in step ? [step.target] : [])),
  );
  return { signals: needed, spectra: spectra.filter(({ id }) => targets.includes(id) || spectrumIds.includes(id)) };
}

export function spectraUsedBy(analysis: Analysis): string[] {
  return analysis.type === 'response-spectrum' && analysis.spectrum.type === 'design'
    ? [analysis.spectrum.spectrum]
    : [];
}

/** The project cut down to what one analysis depends on. A result is outdated once this has changed. */
export function inputsOf(project: Project, analysis: Analysis): Project {
  if (isStudy(analysis)) {
    const [, base] = withBases(project, [analysis]);
    return {
      ...(base ? inputsOf(project, base) : project),
      ...libraryOf(project, signalsNeededBy(project, analysis), base && spectraUsedBy(base)),
      suites: 'suite' in analysis ? [{ id: analysis.suite, signals: motionsOf(project, analysis) }] : [],
      analyses: withBases(project, [analysis]),
    };
  }
  const { format, version, units, model, damping } = project;
  return {
    format,
    version,
    units,
    model,
    damping: analysis.type === 'static' ? undefined : damping,
    gravity: project.gravity,
    loadCases: project.loadCases?.filter(({ id }) => loadCasesUsedBy(project, analysis).includes(id)) ?? [],
    ...libraryOf(project, signalsUsedBy(analysis), spectraUsedBy(analysis)),
    outputs: analysis.type === 'modal' ? [] : (project.outputs ?? []),
    analyses: [analysis],
  };
}

export function findAnalysis(project: Project, id: string): Analysis {
  const { analyses = [] } = project;
  const found = analyses.find((analysis) => analysis.id === id);
  if (found) return found;
  const known = analyses.map((analysis) => `"${analysis.id}"`).join(', ');
  throw badInput(`There is no analysis "${id}". The project has ${known || 'none'}.`, ['analyses']);
}
