import { requireSound } from '@main/engine/checks/findings';
import { checkSuite } from '@main/engine/checks/targets';
import { fourierSpectrum } from '@main/engine/signals/fourier';
import { inelasticSpectrum } from '@main/engine/signals/inelastic-spectra';
import { driftWarnings, kinematicsOf, measuresOf } from '@main/engine/signals/measures';
import { rotatedSpectrum } from '@main/engine/signals/rotated-spectra';
import { scaled } from '@main/engine/signals/series';
import { elasticSpectra } from '@main/engine/signals/spectra';
import { assessSuite } from '@main/engine/signals/targets/scaling';
import { sampleSignal, sampleSignals } from '@main/projects/signals';
import type { ChannelName, RequestOf, ResponseOf } from '@shared/ipc';
import type { SampledSignal, Series } from '@shared/motions';
import { badInput } from '@shared/problems';
import { factorSoFar } from '@shared/project/processing';
import { METRES_PER, type Units } from '@shared/units';

export function inMetres({ dt, values }: Series, units: Units): Series {
  return { dt, values: scaled(values, METRES_PER[units.length]) };
}

function sample({ signal, units, file, library }: RequestOf<'signal.sample'>): Promise<SampledSignal> {
  return sampleSignal(signal, units, file, library);
}

export type SignalChannel = Extract<ChannelName, `${'signal' | 'suite'}.${string}`>;

/** Spectra are in the project's length unit. */
export const signalTasks = {
  async 'signal.sample'(request) {
    const signal = await sample(request);
    const measures = measuresOf(inMetres(signal, request.units));
    return { signal, measures, kinematics: kinematicsOf(signal), drift: driftWarnings(signal) };
  },
  'signal.spectra': async (request) => elasticSpectra(await sample(request), request.dampings, request.periods),
  'signal.fourier': async (request) => fourierSpectrum(await sample(request), request.bandwidth),
  'signal.inelastic': async (request) => inelasticSpectrum(await sample(request), request),
  async 'signal.rotated'(request) {
    const { library, units, file, other, damping, periods } = request;
    const second = (await sampleSignals({ ...library, units }, [other], file)).get(other);
    if (!second) throw badInput(`There is no signal "${other}". Choose the component at right angles.`, ['other']);
    return rotatedSpectrum(await sample(request), second, damping, periods);
  },
  async 'suite.assess'({ suite, library, units, file }) {
    requireSound(`Suite "${suite.id}"`, (check) => {
      checkSuite(check, suite, library);
      if (suite.target === undefined) check.refuse('it has no target. Choose a design spectrum.', 'target');
    });
    const sampled = await sampleSignals({ ...library, units }, suite.signals, file);
    const motions = suite.signals.map((id) => inMetres(sampled.get(id)!, units));
    return assessSuite(
      { ...suite, periods: suite.periods! },
      motions,
      library.spectra!.find(({ id }) => id === suite.target)!,
      suite.signals.map((id) => factorSoFar(library.signals!.find((signal) => signal.id === id)!.processing).factor),
    );
  },
} satisfies { [Name in SignalChannel]: (request: RequestOf<Name>) => Promise<ResponseOf<Name>> };
