import { FRAME_BUDGET, SPRING_STATES, type FrameChoice, type Frames } from '@shared/frames';
import type { Analysis } from '@shared/project/analyses';
import { isNonlinearLaw } from '@shared/project/springs';
import type { SpringSet } from '../../nonlinear/spring-set';
import type { RunContext } from '../context';
import type { Extent } from '../history/revisit';
import { columnsOf, gather, listColumns, mapColumns } from './columns';
import { replay, type Instant } from './replay';

/** A spring whose tangent is below this share of its initial stiffness has left its elastic line. */
const SOFTENED = 0.9;
const FEWEST_FRAMES = 4;

/** At most `most` steps: both ends, evenly spaced ones between, and some to `keep`. */
export function thinSteps(
  [first, last]: [number, number],
  most: number,
  keep: number[] = [],
): Pick<Frames, 'steps' | 'stride'> {
  const kept = [...new Set(keep)].filter((step) => step > first && step < last).slice(0, (most >> 1) - 1);
  const stride = last - first < most ? 1 : Math.ceil((last - first) / (most - kept.length - 1));
  const steps = new Set([...kept, last]);
  for (let step = first; step < last; step += stride) steps.add(step);
  return { steps: Int32Array.from(steps).sort(), stride };
}

function stateOf(springs: SpringSet, i: number, before: number): number {
  const law = springs.springs[i].law!;
  const { elastic, yielded, yielding } = SPRING_STATES;
  if (law.type === 'gap') return springs.force[i] !== 0 ? yielding : springs.peakForce[i] > 0 ? yielded : elastic;
  if (law.type === 'elastic' || springs.peakCoordinate[i] <= law.fy / law.k) return elastic;
  const isPushed = springs.force[i] * (springs.coordinate[i] - before) > 0;
  return isPushed && springs.tangent[i] < SOFTENED * law.k ? yielding : yielded;
}

/** Runs a time history or a pushover again, and records as many of its steps as the budget holds. */
export function recordFrames(
  analysis: Analysis,
  context: RunContext,
  extent: Extent,
  { quantities, window = [0, extent.steps], keep }: FrameChoice,
  budget = FRAME_BUDGET,
): Frames {
  const last = Math.min(Math.max(...window), extent.steps);
  const first = Math.min(...window, last);
  const isElastic = analysis.type === 'time-history' && analysis.elastic;
  const signals = analysis.type === 'time-history' ? (analysis.excitations?.length ?? 0) : 0;

  return replay(analysis, context, { ...extent, steps: last }, (structure) => {
    const columns = columnsOf(context.project.model, structure, quantities);
    const lit = [...structure.springs.keys()].filter((i) => isNonlinearLaw(structure.springs[i].law, isElastic));
    const sources = listColumns(columns);
    const bytes = sources.reduce((sum, { length }) => sum + 4 * length, 4 + 8 * signals + lit.length);
    const most = Math.max(FEWEST_FRAMES, Math.min(budget.frames, Math.floor(budget.bytes / bytes)));
    const { steps, stride } = thinSteps([first, last], most, keep);
    const frames: Frames = {
      steps,
      stride,
      ...mapColumns(columns, ({ length }) => new Float32Array(steps.length * length)),
      signalValues: new Float64Array(steps.length * signals),
      springs: lit.map((i) => structure.springs[i].place),
      states: new Uint8Array(steps.length * lit.length),
    };
    const targets = listColumns(frames);
    let [frame, before]: [number, Float64Array | undefined] = [0, undefined];

    function see({ step, read, signalValues, springs }: Instant): void {
      if (step === steps[frame]) {
        const values = read();
        sources.forEach((column, k) => gather(column, values, targets[k], frame * column.length));
        frames.signalValues.set(signalValues, frame * signals);
        lit.forEach((i, k) => (frames.states[frame * lit.length + k] = stateOf(springs!, i, before?.[i] ?? NaN)));
        frame++;
      }
      if (step + 1 === steps[frame]) before = springs?.coordinate.slice();
    }
    return { rows: columns.rows, see, frames };
  }).frames;
}
