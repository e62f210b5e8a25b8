import { formatNumber, formatPercent } from '../../format';
import type { TimeHistoryResult } from '../../results';
import { ACCEPTED_ERROR, ACCEPTED_IMBALANCE } from '../../thresholds';
import { massChecks, smallPercent, verdictOf, type Check } from './trust';

/** A step that equals the advice to three figures follows it. */
const ADVICE_ROUNDING = 1e-3;

const seconds = (time: number): string => `${formatNumber(time, 3)} s`;

function errorCheck({ step, outputs, superposition }: TimeHistoryResult): Check {
  const title = 'Estimated error';
  const error = step.estimatedError;
  if (error === null)
    return { title, verdict: 'unknown', value: 'Unknown', detail: 'It takes further runs at finer steps.' };
  const worst = Object.keys(outputs).find((id) => outputs[id].estimatedError === error);
  const steps = step.tried.map((dt) => formatNumber(dt)).join(', ');
  const omitted = superposition ? ' It does not cover the modes left out.' : '';
  return {
    title,
    verdict: verdictOf(error <= ACCEPTED_ERROR),
    value: smallPercent(error),
    detail: `Of the worst output’s peak, "${worst}", from runs at Δt = ${steps} s.${omitted}`,
  };
}

function storeyChecks({ step: { storeyError } }: TimeHistoryResult): Check[] {
  if (storeyError === undefined) return [];
  return [
    {
      title: 'Error by storey',
      verdict: verdictOf(storeyError <= ACCEPTED_ERROR),
      value: smallPercent(storeyError),
      detail: 'Of the worst peak in the storey profiles. An automatic step settles only the outputs.',
    },
  ];
}

function stepCheck({ dt, step: { advisedStep, governingPeriod } }: TimeHistoryResult): Check {
  const check = { title: 'Time step', value: `${formatNumber(dt)} s` };
  if (advisedStep === null || governingPeriod === null) {
    return { ...check, verdict: 'unknown', detail: 'There is no advised step for this model.' };
  }
  return {
    ...check,
    verdict: verdictOf(dt <= advisedStep * (1 + ADVICE_ROUNDING)),
    detail: `Up to ${seconds(advisedStep)} is advised: the shortest period that matters is ${seconds(governingPeriod)}.`,
  };
}

function stabilityCheck({ dt, step: { stabilityLimit: limit } }: TimeHistoryResult): Check {
  const title = 'Stability limit';
  if (limit === null) return { title, verdict: 'good', value: 'None', detail: 'The method is stable at any step.' };
  return {
    title,
    verdict: verdictOf(dt < limit),
    value: seconds(limit),
    detail: `The step is ${formatPercent(dt / limit)} of it.`,
  };
}

export function historyChecks(result: TimeHistoryResult): Check[] {
  const { energy, superposition } = result;
  return [
    errorCheck(result),
    ...storeyChecks(result),
    stepCheck(result),
    stabilityCheck(result),
    {
      title: 'Energy imbalance',
      verdict: verdictOf(energy.imbalance <= ACCEPTED_IMBALANCE),
      value: smallPercent(energy.imbalance),
      detail: 'The largest gap in the balance, as a share of the largest input.',
    },
    ...(superposition ? massChecks(superposition.massCaptured, superposition.modes) : []),
  ];
}
