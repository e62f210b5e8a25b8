import type { FrequencyResponseAnalysis, ResponseSpectrumAnalysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { ItemCheck } from './findings';
import { checkExcitation } from './loads';
import type { Places } from './places';
import { checkSpectrumTable, findTarget } from './targets';
import { checkSignalReference } from './time-history';

const MOST_FREQUENCIES = 100_000;

export function checkResponseSpectrum(
  check: ItemCheck,
  analysis: ResponseSpectrumAnalysis,
  project: Project,
  places: Places,
): void {
  const { modes, direction, spectrum } = analysis;
  check.positive('the number of modes', modes, 'modes');
  places.checkDirection(check, direction);
  const source = check.within(['spectrum']);
  if (spectrum.type === 'signal') checkSignalReference(source, spectrum.signal, project);
  else if (spectrum.type === 'design') findTarget(source, spectrum.spectrum, project.spectra, 'spectrum');
  else checkSpectrumTable(source, spectrum);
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
    check.range(
      'the number of frequencies',
      frequencies.length,
      (count) => count <= MOST_FREQUENCIES,
      `at most ${MOST_FREQUENCIES}`,
      'frequencies',
    );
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
