import { ACCEPTED_ERROR } from '@shared/thresholds';
import { isAffordable, type March } from './march';
import type { RowMatrix } from './row-matrix';

const MOST_HALVINGS = 8;

export interface Refinement {
  finest: March;
  /** The estimated relative error of each row's peak in the finest march; none if finer steps could not be run. */
  errors?: number[];
  tried: number[];
  /** The last two marches both collapsed. */
  repeatsCollapse?: boolean;
}

/** How far a parabola through the peak and its two neighbours rises above it: what lies between the steps. */
function peakBetweenSteps({ recorder }: March, output: number): number {
  const values = recorder.histories[output];
  const step = recorder.peakSteps[output];
  if (!values || step === 0 || step === values.length - 1) return 0;
  const curvature = Math.abs(values[step - 1] - 2 * values[step] + values[step + 1]);
  return curvature > 0 ? (values[step + 1] - values[step - 1]) ** 2 / (8 * curvature) : 0;
}

/** An absolute error in an output's peak as a fraction of that peak, or zero for an output that is only noise. */
export function relativeError(error: number, { recorder }: March, rows: RowMatrix, output: number): number {
  const peak = recorder.peaks[output];
  return peak > rows.noiseFloor(output, recorder.largest) ? error / peak : 0;
}

/**
 * Halves the step until the outputs' peaks settle. The estimate is the last change, which for a second-order method is
 * three times the error that is left. Two marches can agree by chance, so it is never less than the change before that
 * predicts, nor than what lies between the steps.
 */
export function refine(first: March, marchAt: (dt: number) => March, rows: RowMatrix, order: number): Refinement {
  const outputs = first.recorder.histories.length;
  const all = [...first.recorder.peaks.keys()];
  const tried = [first.dt];
  let finest = first;
  let changes = all.map(() => 0);
  let errors: number[] | undefined;
  while (tried.length <= MOST_HALVINGS && isAffordable(2 * finest.steps, outputs)) {
    const [coarse, earlierChanges] = [finest, changes];
    const fine = (finest = marchAt(coarse.dt / 2));
    tried.push(fine.dt);
    if (fine.stuckAt) return { finest, tried };
    changes = all.map((k) => Math.abs(fine.recorder.peaks[k] - coarse.recorder.peaks[k]));
    errors = all.map((k) => {
      const error = Math.max(changes[k], earlierChanges[k] / 2 ** order, peakBetweenSteps(fine, k));
      return relativeError(error, fine, rows, k);
    });
    // The peaks of a collapse depend on the limit alone, so what has to settle is that it happens.
    if (fine.collapse && coarse.collapse) return { finest, tried, errors, repeatsCollapse: true };
    if (tried.length > 2 && errors.slice(0, outputs).every((error) => error <= ACCEPTED_ERROR)) break;
  }
  return { finest, errors, tried };
}
