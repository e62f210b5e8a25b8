import { SPRING_STATES, type Bounds, type Frames } from '@shared/frames';
import type { SpanLoads } from '@shared/member-diagrams';
import type { Model } from '@shared/project/model';
import type { Light } from '../../drawing/layers/lights';
import { automaticScale } from '@shared/presentation/drawing/shape';
import type { Figure } from '../stage/figure';
import { boundsOf, pictureAt, rangeOf, type Snapshot } from '../stage/picture';
import { isDiagram, isStress, type Showing } from '../stage/showing';

/** A diagram's scale is found from at most this many frames, since it need not be exact. */
const MOST_SCALED_FROM = 150;

export type Loading = (signalValues: ArrayLike<number>) => SpanLoads;

/** One of some frames. */
export interface Frame {
  frames: Frames;
  index: number;
  step: number;
}

/** The recorded frame that is nearest to a step. */
export function nearestFrame(reels: Frames[], step: number): Frame {
  const nearest = reels.map((frames) => {
    const { steps } = frames;
    let [low, high] = [0, steps.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (steps[middle] <= step) low = middle;
      else high = middle;
    }
    const index = step - steps[low] <= steps[high] - step ? low : high;
    return { frames, index, step: steps[index] };
  });
  return nearest.reduce((best, each) => (Math.abs(each.step - step) < Math.abs(best.step - step) ? each : best));
}

/** The next recorded step after this one (`way` = 1) or before it (−1). At an end, the step itself. */
export function neighbour(reels: Frames[], step: number, way: 1 | -1): number {
  const found = reels.flatMap(
    ({ steps }) => (way > 0 ? steps.find((each) => each > step) : steps.findLast((each) => each < step)) ?? [],
  );
  return found.length > 0 ? (way > 0 ? Math.min : Math.max)(...found) : step;
}

function part<Values extends Float32Array | Float64Array | Uint8Array>(all: Values, { frames, index }: Frame): Values {
  const size = all.length / frames.steps.length;
  return all.subarray(index * size, (index + 1) * size) as Values;
}

export function snapshotOf(frame: Frame, loading?: Loading): Snapshot {
  const { displacement, elements, signalValues } = frame.frames;
  const taken = (group: Record<string, Float32Array>): Record<string, Float64Array> =>
    Object.fromEntries(Object.entries(group).map(([name, all]) => [name, new Float64Array(part(all, frame))]));
  return { displacement: taken(displacement), elements: taken(elements), loads: loading?.(part(signalValues, frame)) };
}

export function lightsOf(frame: Frame, figure: Figure): Light[] {
  const states = part(frame.frames.states, frame);
  return frame.frames.springs.flatMap((place, k) => {
    if (states[k] === SPRING_STATES.elastic) return [];
    const isActive = states[k] === SPRING_STATES.yielding;
    return figure.elementsOf(place).map((index) => ({ index, end: place.end, isActive }));
  });
}

export function countOf(frame: Frame, state: keyof typeof SPRING_STATES): number {
  return part(frame.frames.states, frame).filter((each) => each === SPRING_STATES[state]).length;
}

/** The frame in which a node is farthest from rest, and how far. */
export function farthestFrame(frames: Frames): { frame: Frame; distance: number } {
  const { x, y } = frames.displacement;
  let [at, most] = [0, 0];
  for (let i = 0; i < x!.length; i++) {
    const square = x![i] * x![i] + (y ? y[i] * y[i] : 0);
    if (square > most) [at, most] = [i, square];
  }
  const index = Math.floor(at / (x!.length / frames.steps.length));
  return { frame: { frames, index, step: frames.steps[index] }, distance: Math.sqrt(most) };
}

export function magnificationOf(frames: Frames, figure: Figure): number {
  return automaticScale(figure.model, figure.displacementOf(snapshotOf(farthestFrame(frames).frame).displacement));
}

/** What all frames together reach, so that colours and sizes mean the same at every instant. */
export function rangeOver(reels: Frames[], model: Model, showing: Showing, loading: Loading): Bounds<number> {
  let range = { lowest: 0, highest: 0 };
  for (const frames of showing === 'shape' ? [] : reels) {
    if (isStress(showing)) range = boundsOf(frames.elements[showing]!, range);
    else if (showing === 'x' || showing === 'y') range = boundsOf(frames.displacement[showing]!, range);
    else if (!isDiagram(showing)) range = boundsOf([farthestFrame(frames).distance], range);
    else {
      const stride = Math.ceil(frames.steps.length / MOST_SCALED_FROM);
      const some = [...frames.steps.keys()].filter((index) => index % stride === 0);
      for (const index of [...some, farthestFrame(frames).frame.index]) {
        const snapshot = snapshotOf({ frames, index, step: frames.steps[index] }, loading);
        range = rangeOf(pictureAt(model, showing, snapshot), range);
      }
    }
  }
  return range;
}
