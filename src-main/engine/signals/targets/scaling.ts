import { cornersOf, dampingOf, designOrdinate, elasticOf, periodGrid } from '@shared/design-spectra';
import { formatNumber } from '@shared/format';
import type { Series, SuiteAssessment } from '@shared/motions';
import { badInput } from '@shared/problems';
import { DEFAULT_SUITE_SHARE, type DesignSpectrum, type Suite } from '@shared/project/targets';
import { peakOf } from '../series';
import { elasticSpectra } from '../spectra';

const GRID_RATIO = 1.01;
/** How far the spectra are given beyond each end of the range, for drawing. */
const MARGIN = 2;
/** Rounded up to this many figures, factors still comply as they are printed. */
const FACTOR_DIGITS = 4;
/** EN 1998-1 asks for three records at least, and for seven before their mean response may be used. */
const [FEWEST_RECORDS, FEWEST_FOR_MEAN] = [3, 7];
/** ASCE 7 and most guides keep factors within these. */
const USUAL_FACTORS = [0.25, 4];

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The factor that makes the squares of the logarithms of these ratios to a target least. */
export function fittingFactor(ratios: number[]): number {
  return Math.exp(-mean(ratios.map(Math.log)));
}

function roundedUp(factor: number): number {
  const unit = 10 ** (Math.floor(Math.log10(factor)) + 1 - FACTOR_DIGITS);
  return Number((Math.ceil(factor / unit) * unit).toPrecision(FACTOR_DIGITS));
}

function notesOn({ type }: DesignSpectrum, ids: string[], factors: number[]): string[] {
  const notes = ids.flatMap((id, k) =>
    factors[k] < USUAL_FACTORS[0] || factors[k] > USUAL_FACTORS[1]
      ? [
          `"${id}" needs a factor of ${formatNumber(factors[k])} in all, outside the usual 0.25 to 4. A record nearer the target would be more credible.`,
        ]
      : [],
  );
  if (type !== 'eurocode-8' || ids.length >= FEWEST_FOR_MEAN) return notes;
  const rule =
    ids.length < FEWEST_RECORDS
      ? 'asks for at least three records'
      : 'takes the largest response of fewer than seven records, not their mean';
  return [...notes, `Eurocode 8 ${rule}.`];
}

/** Sets a suite's motions, in m/s², beside its target, and finds the factors that would make it comply. */
export function assessSuite(
  suite: Suite & { periods: [number, number] },
  motions: Series[],
  spectrum: DesignSpectrum,
  factorsSoFar: number[] = [],
): SuiteAssessment {
  const { signals: ids, periods: range, share = DEFAULT_SUITE_SHARE } = suite;
  const empty = motions.findIndex(({ values }) => peakOf(values) === 0);
  if (empty >= 0)
    throw badInput(`Suite "${suite.id}": signal "${ids[empty]}" is all zeros. Take it out.`, ['signals', empty]);
  const elastic = elasticOf(spectrum);
  const shown: [number, number] = [range[0] / MARGIN, range[1] * MARGIN];
  const corners = cornersOf(elastic).filter((period) => period > shown[0] && period < shown[1]);
  const periods = [...new Set([...periodGrid(shown, GRID_RATIO), ...range, ...corners])].sort((a, b) => a - b);
  const inRange = [...periods.keys()].filter((k) => periods[k] >= range[0] && periods[k] <= range[1]);
  const target = periods.map((period) => designOrdinate(elastic, period));
  const spectra = motions.map((motion) => elasticSpectra(motion, [dampingOf(elastic)], periods)[0].psa);
  const pgas = motions.map(({ values }) => peakOf(values));
  const requiredPga = elastic.type === 'eurocode-8' ? designOrdinate(elastic, 0) : null;

  function meanUnder(
    factors: number[],
  ): Pick<SuiteAssessment, 'mean' | 'meanPga' | 'lowestRatio' | 'lowestAt'> & { shortfall: number } {
    const curve = periods.map((_, k) => mean(spectra.map((psa, record) => factors[record] * psa[k])));
    const lowest = inRange.reduce((a, b) => (curve[b] / target[b] < curve[a] / target[a] ? b : a));
    const [lowestRatio, meanPga] = [
      curve[lowest] / target[lowest],
      mean(pgas.map((pga, record) => factors[record] * pga)),
    ];
    const shortfall = Math.max(share / lowestRatio, (requiredPga ?? 0) / meanPga);
    return { mean: curve, meanPga, lowestRatio, lowestAt: periods[lowest], shortfall };
  }

  const fitting = spectra.map((psa) => fittingFactor(inRange.map((k) => psa[k] / target[k])));
  const raise = Math.max(1, meanUnder(fitting).shortfall);
  const complying = fitting.map((factor) => roundedUp(raise * factor));
  const { shortfall, ...asItStands } = meanUnder(ids.map(() => 1));
  return {
    ...asItStands,
    periods,
    target,
    share,
    requiredPga,
    complies: shortfall <= 1,
    records: ids.map((id, k) => ({
      id,
      psa: spectra[k],
      pga: pgas[k],
      fittingFactor: Number(fitting[k].toPrecision(FACTOR_DIGITS)),
      complyingFactor: complying[k],
    })),
    notes: notesOn(
      elastic,
      ids,
      complying.map((factor, k) => Math.abs((shortfall <= 1 ? 1 : factor) * (factorsSoFar[k] ?? 1))),
    ),
  };
}
