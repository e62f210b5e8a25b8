import { dampingOf, designOrdinate, eurocodeParameters } from '@shared/design-spectra';
import { formatNumber, plural } from '@shared/format';
import type { Problem } from '@shared/problems';
import { byId } from '@shared/project/items';
import type { Project } from '@shared/project/project';
import type { DesignSpectrum, EurocodeSpectrum, Suite } from '@shared/project/targets';
import { ItemCheck, checkIds, refuseUnknown } from './findings';

export function checkSpectrumTable(
  check: ItemCheck,
  { periods, values }: { periods: number[]; values: number[] },
): void {
  if (periods.length === 0)
    check.refuse('the spectrum has no points. Enter periods and pseudo-accelerations.', 'periods');
  else if (periods.length !== values.length) {
    check.refuse(
      `the spectrum has ${plural(periods.length, 'period')} but ${plural(values.length, 'value')}. Give one for each.`,
      'values',
    );
  }
  periods.forEach((period, k) => {
    const what = `period ${k + 1} of the spectrum`;
    if (k === 0) check.notNegative(what, period, 'periods', k);
    else check.range(what, period, () => period >= periods[k - 1], 'no less than the one before', 'periods', k);
  });
  values.forEach((value, k) => check.notNegative(`value ${k + 1} of the spectrum`, value, 'values', k));
}

function checkEurocode(check: ItemCheck, spectrum: EurocodeSpectrum): void {
  const { S, TB, TC, TD, beta } = eurocodeParameters(spectrum);
  check.range('ag', spectrum.ag, (ag) => ag > 0 && ag <= 2, 'in g, above 0 and at most 2', 'ag');
  check.range('the behaviour factor q', spectrum.q, (q) => q >= 1, '1 or more', 'q');
  check.positive('S', S, 'S');
  check.positive('TB', TB, 'TB');
  check.range('TC', TC, () => TC >= TB, 'no less than TB', 'TC');
  check.range('TD', TD, () => TD >= TC, 'no less than TC', 'TD');
  check.notNegative('the lower bound beta', beta, 'beta');
}

export function checkDesignSpectrum(check: ItemCheck, spectrum: DesignSpectrum): void {
  check.range(
    'the damping ratio',
    dampingOf(spectrum),
    (ratio) => ratio > 0 && ratio < 1,
    'above 0 and below 1; 5% is 0.05',
    'damping',
  );
  if (spectrum.type === 'table') return checkSpectrumTable(check, spectrum);
  if (spectrum.type === 'eurocode-8') return checkEurocode(check, spectrum);
  const { SDS, SD1, TL } = spectrum;
  check.positive('SDS', SDS, 'SDS');
  check.positive('SD1', SD1, 'SD1');
  if (SDS > 0)
    check.range('TL', TL, () => TL >= SD1 / SDS, `no less than SD1/SDS = ${formatNumber(SD1 / SDS)} s`, 'TL');
}

/** The design spectrum that an item names in `field`, if there is one and it is sound. */
export function findTarget(
  check: ItemCheck,
  id: string,
  spectra: DesignSpectrum[] = [],
  field = 'target',
): DesignSpectrum | undefined {
  const known = byId(spectra);
  const spectrum = known.get(id) ?? refuseUnknown(check, 'design spectrum', id, known, field);
  if (!spectrum) return undefined;
  if (spectra.filter((other) => other.id === id).length > 1)
    return void check.refuse(`two design spectra are named "${id}". Rename one.`, field);
  const own = new ItemCheck([], `design spectrum "${id}"`, []);
  checkDesignSpectrum(own, spectrum);
  return own.problems.length === 0 ? spectrum : void check.refuse(own.problems[0].message, field);
}

export function checkPeriodRange(check: ItemCheck, [from, to]: [number, number], target?: DesignSpectrum): void {
  check.range('the shortest period', from, () => from >= 0.001, '0.001 s or more', 'periods', 0);
  check.range(
    'the longest period',
    to,
    () => to > from && to <= 100,
    'above the shortest, and at most 100 s',
    'periods',
    1,
  );
  if (target?.type !== 'table') return;
  const [first, last] = [target.periods[0], target.periods[target.periods.length - 1]];
  const inside = [from, to, ...target.periods.filter((period) => period > from && period < to)];
  if (from < first || to > last) {
    check.refuse(
      `the table of "${target.id}" covers only ${formatNumber(first)} to ${formatNumber(last)} s. Extend it, or narrow the range.`,
      'periods',
    );
  } else if (inside.some((period) => designOrdinate(target, period) === 0)) {
    check.refuse(`"${target.id}" is zero at some period of the range. Narrow the range.`, 'periods');
  }
}

export function checkSuite(
  check: ItemCheck,
  { signals, target, periods, share }: Suite,
  project: Pick<Project, 'signals' | 'spectra'>,
): void {
  const known = byId(project.signals);
  if (signals.length === 0) check.refuse('it has no motions. Add some.', 'signals');
  signals.forEach((id, k) => {
    if (!known.has(id)) refuseUnknown(check, 'signal', id, known, 'signals', k);
    else if (signals.indexOf(id) < k) check.refuse(`it has "${id}" twice. Remove one.`, 'signals', k);
  });
  check.positive('the share of the target', share, 'share');
  if (target === undefined) return;
  const spectrum = findTarget(check, target, project.spectra);
  if (periods) checkPeriodRange(check, periods, spectrum);
  else
    check.refuse(
      'it has a target but no range of periods. Give one, such as 0.2 to 2 times the first period.',
      'periods',
    );
}

/** For the window to list. None of these stops a run that does not use the item. */
export function checkTargets(project: Project): Problem[] {
  const { spectra = [], suites = [] } = project;
  const problems: Problem[] = [];
  checkIds(problems, 'Design spectrum', ['spectra'], spectra);
  checkIds(problems, 'Suite', ['suites'], suites);
  spectra.forEach((spectrum, k) =>
    checkDesignSpectrum(new ItemCheck(problems, `Design spectrum "${spectrum.id}"`, ['spectra', k]), spectrum),
  );
  suites.forEach((suite, k) =>
    checkSuite(new ItemCheck(problems, `Suite "${suite.id}"`, ['suites', k]), suite, project),
  );
  return problems;
}
