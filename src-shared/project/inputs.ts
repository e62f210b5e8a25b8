import { badInput } from '../problems';
import type { Analysis } from './analyses';
import type { Project } from './project';

export function loadCasesUsedBy({ gravity }: Project, analysis: Analysis): string[] {
  const own = analysis.type === 'static' ? analysis.cases : 'excitations' in analysis ? analysis.excitations : [];
  return [...(own ?? []), ...(gravity?.cases ?? [])].flatMap((use) => ('case' in use ? [use.case] : []));
}

export function signalsUsedBy(analysis: Analysis): string[] {
  if (analysis.type === 'response-spectrum' && analysis.spectrum.type === 'signal') return [analysis.spectrum.signal];
  return analysis.type === 'time-history' ? (analysis.excitations ?? []).map(({ signal }) => signal) : [];
}

/** The project cut down to what one analysis depends on. A result is outdated once this has changed. */
export function inputsOf(project: Project, analysis: Analysis): Project {
  const { format, version, units, model, damping } = project;
  const used = signalsUsedBy(analysis);
  return {
    format,
    version,
    units,
    model,
    damping: analysis.type === 'static' ? undefined : damping,
    gravity: project.gravity,
    loadCases: project.loadCases?.filter(({ id }) => loadCasesUsedBy(project, analysis).includes(id)) ?? [],
    signals: project.signals?.filter(({ id }) => used.includes(id)) ?? [],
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
