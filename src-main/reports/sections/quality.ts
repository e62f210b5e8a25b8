import { convergenceChecks } from '@shared/presentation/results/convergence';
import { historyChecks } from '@shared/presentation/results/history-checks';
import { modalChecks } from '@shared/presentation/results/modes';
import { spectrumChecks } from '@shared/presentation/results/spectra';
import { staticChecks } from '@shared/presentation/results/statics';
import { studyChecks } from '@shared/presentation/results/studies/runs';
import { harmonicChecks } from '@shared/presentation/results/harmonic';
import type { Check } from '@shared/presentation/results/trust';
import type { Project } from '@shared/project/project';
import { heading, table, text, type Block } from '../document';
import { presented, type Computed } from '../evidence';

const VERDICTS: Record<Check['verdict'], string> = { good: 'Met', doubtful: 'REVIEW', failed: 'FAILED', unknown: '–' };

/** The window's "How far to trust this". */
export function checksOf(project: Project, { analysis, result }: Computed): Check[] {
  if (result.status !== 'ok') return [];
  switch (result.type) {
    case 'static':
      return staticChecks(result);
    case 'modal':
      return modalChecks(result);
    case 'time-history':
      return [...convergenceChecks(presented(project, analysis, result)), ...historyChecks(result)];
    case 'response-spectrum':
      return spectrumChecks(presented(project, analysis, result));
    case 'frequency-response':
      return harmonicChecks(presented(project, analysis, result));
    case 'suite':
    case 'ida':
    case 'sweep':
      return studyChecks(result);
    case 'pushover':
      return convergenceChecks(presented(project, analysis, result));
  }
}

export function qualityBlocks(project: Project, run: Computed): Block[] {
  const { warnings } = run.result;
  return [
    heading(3, 'Quality'),
    ...table(`Checks of "${run.analysis.id}"`, {
      columns: ['Check', 'Value', 'Verdict', 'Meaning'].map((title) => ({ title, align: 'left' })),
      rows: checksOf(project, run).map(({ title, value, verdict, detail }) => [
        title,
        value,
        VERDICTS[verdict],
        detail,
      ]),
    }),
    ...(warnings.length > 0
      ? warnings.map((warning) => text(`Warning: ${warning}`, 'warning'))
      : [text('The run gave no warnings.')]),
  ];
}
