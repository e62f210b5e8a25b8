import type { Variation } from '../study-results';
import { DEFAULT_COLLAPSE_DRIFT, type Analysis, type PlainAnalysis } from './analyses';
import { withNumber } from './parameters';
import type { Project } from './project';
import { isStudy, type Study } from './studies';

/** The analysis that a study repeats, unless it names none that can be repeated. */
export function baseOf({ analyses = [] }: Project, study: Study): PlainAnalysis | undefined {
  const base = analyses.find(({ id }) => id === study.analysis);
  return base && !isStudy(base) ? base : undefined;
}

export function motionsOf({ suites = [] }: Project, study: Study): string[] {
  return study.type === 'sweep' ? [] : (suites.find(({ id }) => id === study.suite)?.signals ?? []);
}

/** The analyses, and after them those that the studies among them repeat. */
export function withBases(project: Project, analyses: Analysis[]): Analysis[] {
  return [
    ...new Set([
      ...analyses,
      ...analyses.flatMap((analysis) => (isStudy(analysis) && baseOf(project, analysis)) || []),
    ]),
  ];
}

/** One run of a study that has passed its checks, as a plain analysis of a project of its own. */
export function variedRun(
  project: Project,
  study: Study,
  { signal, factor, values = [] }: Variation,
): { project: Project; analysis: PlainAnalysis } {
  const varied =
    study.type === 'sweep'
      ? study.parameters.reduce((changed, { path }, k) => withNumber(changed, path, values[k]), project)
      : project;
  let analysis = baseOf(varied, study)!;
  if (signal !== undefined && analysis.type === 'time-history') {
    const excitations = analysis.excitations!.map((load) =>
      load.type === 'ground' ? { ...load, signal, scale: factor ?? load.scale } : load,
    );
    analysis = {
      ...analysis,
      excitations,
      ...(study.type === 'ida' && { collapseDrift: analysis.collapseDrift ?? DEFAULT_COLLAPSE_DRIFT }),
    };
  }
  return { project: { ...varied, analyses: [analysis] }, analysis };
}
