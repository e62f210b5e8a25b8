import { plural } from '@shared/format';
import type { FrequencyResponseAnalysis, ResponseSpectrumAnalysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { ItemCheck } from './findings';
import { checkExcitation } from './loads';
import type { Places } from './places';
import { checkSignalReference } from './time-history';

export function checkResponseSpectrum(
  check: ItemCheck,
  analysis: ResponseSpectrumAnalysis,
  project: Project,
  places: Places,
): void {
  const { modes, direction, spectrum } = analysis;
  check.positive('the number of modes', modes, 'modes');
  places.checkDirection(check, direction);
  const table = check.within(['spectrum']);
  if (spectrum.type === 'signal') return checkSignalReference(table, spectrum.signal, project);

  const { periods, values } = spectrum;
  if (periods.length === 0)
    table.refuse('the spectrum has no points. Enter periods and pseudo-accelerations.', 'periods');
  else if (periods.length !== values.length) {
    table.refuse(
      `the spectrum has ${plural(periods.length, 'period')} but ${plural(values.length, 'value')}. Give one for each.`,
      'values',
    );
  }
  periods.forEach((period, k) => {
    const what = `period ${k + 1} of the spectrum`;
    if (k === 0) table.notNegative(what, period, 'periods', k);
    else table.range(what, period, () => period >= periods[k - 1], 'no less than the one before', 'periods', k);
  });
  values.forEach((value, k) => table.notNegative(`value ${k + 1} of the spectrum`, value, 'values', k));
}

export function checkFrequencyResponse(
  check: ItemCheck,
  analysis: FrequencyResponseAnalysis,
  project: Project,
  places: Places,
): void {
  const { frequencies, excitations, modes } = analysis;
  check.positive('the number of modes', modes, 'modes');
  if (Array.isArray(frequencies)) {
    if (frequencies.length === 0) check.refuse('it has no frequencies. List some, or give a range.', 'frequencies');
    frequencies.forEach((frequency, k) => check.notNegative(`frequency ${k + 1}`, frequency, 'frequencies', k));
  } else {
    check.notNegative('the lowest frequency', frequencies.from, 'frequencies', 'from');
    check.range(
      'the highest frequency',
      frequencies.to,
      (to) => to > frequencies.from,
      'above the lowest',
      'frequencies',
      'to',
    );
  }
  if (excitations.length === 0) check.refuse('nothing sets the model in motion. Add an excitation.', 'excitations');
  excitations.forEach((excitation, k) =>
    checkExcitation(check.within(['excitations', k]), excitation, project, places),
  );
}
