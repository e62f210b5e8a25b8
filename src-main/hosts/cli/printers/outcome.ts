import { formatNumber } from '@shared/format';
import type { Project } from '@shared/project/project';
import type { AnalysisResult, FailedResult, ResultData, RunOutcome } from '@shared/results';
import { fieldBlocks } from './fields';
import { frequencyResponseBlocks } from './frequency-response';
import { modalBlocks } from './modal';
import { responseSpectrumBlocks } from './response-spectrum';
import { staticBlocks } from './static';
import { timeHistoryBlocks } from './time-history';

type Finished = Exclude<AnalysisResult, FailedResult>;

/** Returns paragraphs and tables. An empty one is left out. */
type Printer<Result> = (result: Result, data: ResultData, project: Project) => string[];

const PRINTERS: { [Result in Finished as Result['type']]: Printer<Result> } = {
  static: staticBlocks,
  modal: modalBlocks,
  'time-history': timeHistoryBlocks,
  'response-spectrum': responseSpectrumBlocks,
  'frequency-response': frequencyResponseBlocks,
};

export function formatOutcome({ result, data }: RunOutcome, project: Project): string {
  const title = `Analysis "${result.id}" (${result.type})`;
  const blocks =
    result.status === 'failed'
      ? [`${title} failed`]
      : [
          `${title} took ${formatNumber(result.seconds, 2)} s`,
          ...(PRINTERS[result.type] as Printer<Finished>)(result, data, project),
          ...(data.fields ? fieldBlocks(data.fields, project, result.type !== 'static') : []),
        ];
  const warnings = result.warnings.map((warning) => `Warning: ${warning}`).join('\n');
  return [...blocks, warnings].filter(Boolean).join('\n\n');
}
