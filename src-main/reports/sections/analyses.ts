import { historyFacts, parameterFacts } from '@shared/presentation/results/parameters';
import { ANALYSIS_TITLES } from '@shared/project/analyses';
import { facts, heading, text, type Block } from '../document';
import { presented, statusText, type Computed, type Evidence } from '../evidence';
import { methodBlocks } from './methods';
import { qualityBlocks } from './quality';
import { resultBlocks } from './results';

function analysisBlocks(evidence: Evidence, run: Computed): Block[] {
  const { project } = evidence;
  const { analysis, result } = run;
  const status = statusText(run);
  const title = heading(
    2,
    `${analysis.id} (${ANALYSIS_TITLES[analysis.type].toLowerCase()})${status === 'Complete' ? '' : `: ${status.toUpperCase()}`}`,
  );
  const isHistory = result.status === 'ok' && result.type === 'time-history';
  const parameters = facts(
    isHistory ? historyFacts(presented(project, analysis, result)) : parameterFacts(analysis, project),
  );
  if (result.status === 'failed') {
    const warnings = result.warnings.map((warning) => text(`Warning: ${warning}`, 'warning'));
    return [title, text(`This analysis has no results. ${result.error}`, 'failure'), parameters, ...warnings];
  }
  return [
    title,
    ...(status === 'Collapse'
      ? [
          text(
            'A storey passed its drift limit, and the run stopped there. Its peaks are only those up to that point.',
            'failure',
          ),
        ]
      : []),
    ...methodBlocks(analysis, project),
    parameters,
    ...qualityBlocks(project, run),
    heading(3, 'Results'),
    ...resultBlocks(evidence, run),
  ];
}

export function analysesSection(evidence: Evidence): Block[] {
  return evidence.runs.length === 0
    ? []
    : [heading(1, 'Analyses'), ...evidence.runs.flatMap((run) => analysisBlocks(evidence, run))];
}
