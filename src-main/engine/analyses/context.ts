import type { SampledSignal } from '@shared/motions';
import type { Project } from '@shared/project/project';
import type { ResultData, RunProgress } from '@shared/results';

export interface RunContext {
  project: Project;
  signals: Map<string, SampledSignal>;
  /** Added to as the run goes, so that a failed run keeps them too. */
  warnings: string[];
  onProgress(progress: RunProgress): void;
}

/** The fields of a result that its own analysis fills in. */
export interface Findings<Result> {
  fields: Omit<Result, 'id' | 'type' | 'status' | 'warnings' | 'seconds'>;
  data: ResultData;
  /** Why it stopped short, in which case the fields are what it had reached. */
  failure?: string;
}
