import { formatNumber } from '@shared/format';
import type { Project } from '@shared/project/project';
import type { AnalysisResult, FailedResult, ResultData, RunOutcome } from '@shared/results';
import { modalBlocks } from './modal';
import { timeHistoryBlocks } from './time-history';

type Finished = Exclude<AnalysisResult, FailedResult>;

/** Returns paragraphs and tables. An empty one is left out. */
type Printer<Result> = (result: Result, data: ResultData, project: Project) => string[];

const PRINTERS: { [Result in Finished as Result['type']]: Printer<Result> } = {
  modal: modalBlocks,
  'time-history': timeHistoryBlocks,
};

export function formatOutcome({ result, data }: RunOutcome, project: Project): string {
  const title = `Analysis "${result.id}" (${result.type})`;
  const blocks =
    result.status === 'failed'
      ? [`${title} failed`]
      : [
          `${title} took ${formatNumber(result.seconds, 2)} s`,
          ...(PRINTERS[result.type] as Printer<Finished>)(result, data, project),
        ];
  const warnings = result.warnings.map((warning) => `Warning: ${warning}`).join('\n');
  return [...blocks, warnings].filter(Boolean).join('\n\n');
}
