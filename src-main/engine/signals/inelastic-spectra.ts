import { formatNumber } from '@shared/format';
import type { InelasticRequest, InelasticSpectrum, Series } from '@shared/motions';
import { ProblemError, badInput, type Problem } from '@shared/problems';
import { ItemCheck } from '../checks/findings';
import { peakOf } from './series';

/** Central difference then shortens the period by 0.03%. */
const STEPS_PER_PERIOD = 80;
/** Ductility does not always rise as strength falls, so the strength is lowered by this factor until it is reached. */
const SEARCH_RATIO = 1.04;
const GREATEST_REDUCTION = 1000;
const BISECTIONS = 12;

/** The peak displacement of a bilinear oscillator of unit mass, with a period of free vibration after the record. */
function peakDisplacement(
  { dt, values }: Series,
  period: number,
  damping: number,
  hardening: number,
  strength: number,
): number {
  const parts = Math.ceil((STEPS_PER_PERIOD * dt) / period);
  const h = dt / parts;
  const k = ((2 * Math.PI) / period) ** 2;
  const drag = damping * Math.sqrt(k) * h;
  const [kept, pushed] = [(1 - drag) / (1 + drag), (h * h) / (1 + drag)];
  const [hardened, reach] = [hardening * k, (1 - hardening) * strength];
  const steps = values.length + Math.min(10 * values.length, Math.ceil(period / dt));
  let [u, slider, peak] = [0, 0, 0];
  let change = (h * h * values[0]) / 2;
  for (let step = 0; step < steps; step++) {
    const isInside = step < values.length - 1;
    let ground = isInside ? values[step] : 0;
    const rise = isInside ? (values[step + 1] - ground) / parts : 0;
    for (let part = 0; part < parts; part++, ground += rise) {
      change = kept * change - pushed * (ground + slider + hardened * u);
      u += change;
      slider += (k - hardened) * change;
      if (slider > reach) slider = reach;
      else if (slider < -reach) slider = -reach;
      if (Math.abs(u) > peak) peak = Math.abs(u);
    }
  }
  return peak;
}

function checkRequest(
  { dt, values }: Series,
  { periods, damping, hardening, ductility, reduction }: InelasticRequest,
): void {
  const problems: Problem[] = [];
  const check = new ItemCheck(problems, 'Inelastic spectrum', []);
  if ((ductility === undefined) === (reduction === undefined))
    check.refuse('give either a ductility or a strength reduction.');
  if (peakOf(values) === 0) check.refuse('the record is all zeros.');
  check.range('the ductility', ductility, (value) => value >= 1 && value <= 100, 'from 1 to 100', 'ductility');
  check.range('the strength reduction', reduction, (value) => value >= 1 && value <= 100, 'from 1 to 100', 'reduction');
  check.range('the damping ratio', damping, (value) => value >= 0 && value < 1, '0 or more, and below 1', 'damping');
  check.range('the hardening', hardening, (value) => value >= 0 && value < 1, '0 or more, and below 1', 'hardening');
  const expectation = `${formatNumber(dt / 2)} s or more, which is half the record's step`;
  periods.forEach((period, k) =>
    check.range('the period', period, (value) => value >= dt / 2, expectation, 'periods', k),
  );
  if (problems.length > 0) throw new ProblemError(...problems.slice(0, 1));
}

/** The least reduction of the elastic strength, and so the greatest strength, at which a ductility is reached. */
function reductionFor(ductility: number, ductilityAt: (reduction: number) => number, period: number): number {
  if (ductility === 1) return 1;
  let high = SEARCH_RATIO;
  for (; ductilityAt(high) < ductility; high *= SEARCH_RATIO) {
    if (high > GREATEST_REDUCTION)
      throw badInput(`No strength gives a ductility of ${ductility} at T = ${formatNumber(period)} s.`);
  }
  let low = high / SEARCH_RATIO;
  for (let bisection = 0; bisection < BISECTIONS; bisection++) {
    const middle = (low + high) / 2;
    if (ductilityAt(middle) < ductility) low = middle;
    else high = middle;
  }
  return high;
}

/** For a constant ductility, or for a constant share of each period's elastic strength (Chopra, chapter 7). */
export function inelasticSpectrum(record: Series, request: InelasticRequest): InelasticSpectrum {
  checkRequest(record, request);
  const { periods, damping, hardening = 0 } = request;
  const points = periods.map((period) => {
    const k = ((2 * Math.PI) / period) ** 2;
    const elastic = peakDisplacement(record, period, damping, hardening, Infinity);
    const peakAt = (reduction: number): number =>
      peakDisplacement(record, period, damping, hardening, (k * elastic) / reduction);
    const reduction =
      request.reduction ?? reductionFor(request.ductility!, (tried) => (peakAt(tried) * tried) / elastic, period);
    return { reduction, yields: elastic / reduction, peak: peakAt(reduction), k };
  });
  return {
    damping,
    hardening,
    periods,
    yieldDisplacement: points.map(({ yields }) => yields),
    peakDisplacement: points.map(({ peak }) => peak),
    yieldAcceleration: points.map(({ yields, k }) => k * yields),
    ductility: points.map(({ peak, yields }) => peak / yields),
    reduction: points.map(({ reduction }) => reduction),
  };
}
