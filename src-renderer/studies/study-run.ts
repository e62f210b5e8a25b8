import type { FinishedRun } from '@shared/presentation/results/run';
import { formatNumber } from '@shared/format';
import type { StudyResult } from '@shared/results';
import type { StudyRun } from '@shared/study-results';

export type ShownStudy<Result extends StudyResult = StudyResult> = FinishedRun<Result>;

/** What tells one run from the others, such as "El Centro × 1.5". */
export function variationText({ signal, factor, values }: StudyRun): string {
  return (
    values?.map((value) => formatNumber(value)).join(', ') ??
    `${signal}${factor === undefined ? '' : ` × ${formatNumber(factor, 3)}`}`
  );
}
