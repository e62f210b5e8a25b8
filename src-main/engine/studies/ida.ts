import { plural } from '@shared/format';
import { DEFAULT_RESOLUTION, intensitiesOf, type Ida } from '@shared/project/studies';
import type { Capacity, Fragility, IdaFields, RunSummary, StudyRun } from '@shared/study-results';
import type { Chain, Plan } from './plan';
import { fitLognormal, percentile } from './statistics';

const MOST_BISECTIONS = 12;
const FRACTILE_POINTS = 50;
/** A dispersion from fewer records than this is uncertain by more than a quarter. */
const FEW_RECORDS = 7;

/** Steps up until the structure collapses, and then halves the gap (Vamvatsikos and Cornell, 2002). */
function hunt(ida: Ida, signal: string, unscaled: number): Chain {
  const levels = intensitiesOf(ida);
  return {
    length: levels.length,
    async follow(run) {
      const endingAt = async (intensity: number): Promise<RunSummary['ending']> =>
        (await run({ signal, intensity, factor: intensity / unscaled })).ending;
      let [standing, fallen] = [0, Infinity];
      for (const level of levels) {
        const ending = await endingAt(level);
        if (ending === 'complete') standing = level;
        if (ending === 'collapse') fallen = level;
        if (ending === 'collapse') break;
      }
      for (let k = 0; k < MOST_BISECTIONS && fallen - standing > (ida.resolution ?? DEFAULT_RESOLUTION) * fallen; k++) {
        const middle = Number(((standing + fallen) / 2).toPrecision(12));
        const ending = await endingAt(middle);
        if (ending === 'complete') standing = middle;
        else if (ending === 'collapse') fallen = middle;
        else break;
      }
    },
  };
}

/**
 * Where a record's curve, taken as straight between its runs, first reaches a drift ratio. Collapse reaches any, at the
 * last intensity that the structure stood. A run without an answer is never taken for a collapse.
 */
function capacityOf(signal: string, curve: StudyRun[], drift: number): Capacity {
  let last = { intensity: 0, driftRatio: 0 };
  let isHidden = false;
  for (const { ending, intensity = 0, driftRatio = 0 } of curve) {
    if (ending !== 'complete' && ending !== 'collapse') isHidden = true;
    else if (ending === 'complete' && driftRatio < drift) [last, isHidden] = [{ intensity, driftRatio }, false];
    else if (isHidden) break;
    else if (ending === 'collapse') return { signal, outcome: 'reached', intensity: last.intensity || intensity };
    else
      return {
        signal,
        outcome: 'reached',
        intensity:
          last.intensity + ((intensity - last.intensity) * (drift - last.driftRatio)) / (driftRatio - last.driftRatio),
      };
  }
  return { signal, outcome: isHidden ? 'unknown' : 'survived', intensity: last.intensity };
}

function fractilesOf(curves: [string, StudyRun[]][]): IdaFields['fractiles'] {
  const most = Math.max(0, ...curves.flatMap(([, curve]) => curve.map(({ driftRatio = 0 }) => driftRatio)));
  const driftRatios =
    most === 0 ? [] : Array.from({ length: FRACTILE_POINTS }, (_, k) => most * ((k + 1) / FRACTILE_POINTS) ** 2);
  const [p16, median, p84] = [0.16, 0.5, 0.84].map((share) =>
    driftRatios.map((drift) => {
      const capacities = curves.map(([signal, curve]) => capacityOf(signal, curve, drift));
      // A fractile is known only if it is the same wherever the unreached capacities lie above their bounds.
      const [least, greatest] = [false, true].map((isFar) =>
        percentile(
          capacities.map(({ outcome, intensity }) => (isFar && outcome !== 'reached' ? Infinity : intensity)),
          share,
        ),
      );
      return least === greatest ? least : null;
    }),
  );
  return { driftRatios, p16, median, p84 };
}

function doubtsOf({ id, capacities, median }: Fragility): string[] {
  const count = (outcome: Capacity['outcome']): number =>
    capacities.filter((capacity) => capacity.outcome === outcome).length;
  const reached = `${count('reached')} of ${plural(capacities.length, 'record')}`;
  return [
    ...(count('unknown') > 0
      ? [
          `For "${id}", a run without an answer hides the capacity of ${plural(count('unknown'), 'record')}. Each counts as standing up to its last good run.`,
        ]
      : []),
    ...(median === null
      ? [`${reached} reach "${id}", which is too few for a fragility curve. Raise the highest intensity.`]
      : []),
    ...(median !== null && count('reached') < Math.max(FEW_RECORDS, capacities.length / 2)
      ? [`The fragility curve of "${id}" rests on the ${reached} that reach it, so it is uncertain.`]
      : []),
  ];
}

/** `unscaled` is each motion's intensity as it stands. */
export function idaPlan(ida: Ida, unscaled: Map<string, number>, period: number | undefined): Plan<IdaFields> {
  return {
    chains: [...unscaled].map(([signal, intensity]) => hunt(ida, signal, intensity)),
    summarise(runs, warnings) {
      const curves = [...unscaled.keys()].map((signal): [string, StudyRun[]] => [
        signal,
        runs.filter((run) => run.signal === signal).sort((a, b) => a.intensity! - b.intensity!),
      ]);
      const fragilities = [...(ida.limitStates ?? []), { id: 'Collapse', drift: null }].map(
        ({ id, drift }): Fragility => {
          const capacities = curves.map(([signal, curve]) => capacityOf(signal, curve, drift ?? Infinity));
          return { id, drift, capacities, ...fitLognormal(capacities) };
        },
      );
      warnings.push(...fragilities.flatMap(doubtsOf));
      return { runs: curves.flatMap(([, curve]) => curve), period, fractiles: fractilesOf(curves), fragilities };
    },
  };
}
