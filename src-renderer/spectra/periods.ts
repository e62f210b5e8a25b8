import type { ModalSummary } from '@shared/results';

type Modes = Pick<ModalSummary, 'periods'> | null;

/** 0.2 to 2 times the model's first period, as EN 1998-1 asks, rounded outwards. */
export function modelPeriods(modes: Modes): [number, number] | undefined {
  const first = modes?.periods[0];
  if (!first || !Number.isFinite(first)) return undefined;
  const rounded = (period: number, round: (value: number) => number): number => {
    const unit = 10 ** (Math.floor(Math.log10(period)) - 2);
    return Number((round(Number((period / unit).toPrecision(9))) * unit).toPrecision(3));
  };
  return [rounded(0.2 * first, Math.floor), rounded(2 * first, Math.ceil)];
}

export function usualPeriods(modes: Modes): [number, number] {
  return modelPeriods(modes) ?? [0.1, 2];
}
