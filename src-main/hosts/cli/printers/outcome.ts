import { formatNumber } from '@shared/format';
import type { Project } from '@shared/project/project';
import { reachedBy, type AnalysisResult, type FailedResult, type ResultData, type RunOutcome } from '@shared/results';
import { fieldBlocks } from './fields';
import { frequencyResponseBlocks } from './frequency-response';
import { modalBlocks } from './modal';
import { pushoverBlocks } from './pushover';
import { responseSpectrumBlocks } from './response-spectrum';
import { staticBlocks } from './static';
import { studyBlocks } from './study';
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
  pushover: pushoverBlocks,
  suite: studyBlocks,
  ida: studyBlocks,
  sweep: studyBlocks,
};

export function formatOutcome({ result, data }: RunOutcome, project: Project): string {
  const title = `Analysis "${result.id}" (${result.type})`;
  const reached = reachedBy(result) as Finished | undefined;
  const ending = result.status === 'ok' ? `took ${formatNumber(result.seconds, 2)} s` : 'failed';
  const blocks = [
    `${title} ${ending}${reached && result.status === 'failed' ? '. What follows is INCOMPLETE: it stops where the run did.' : ''}`,
    ...(reached ? (PRINTERS[result.type] as Printer<Finished>)(reached, data, project) : []),
    ...(data.fields ? fieldBlocks(data.fields, project, result.type !== 'static' && result.type !== 'pushover') : []),
  ];
  const warnings = result.warnings.map((warning) => `Warning: ${warning}`).join('\n');
  return [...blocks, warnings].filter(Boolean).join('\n\n');
}
