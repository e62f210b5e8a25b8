import type { Law } from '@shared/project/laws';
import { Bilinear } from './bilinear';
import { BoucWen } from './bouc-wen';
import { Flag } from './flag';
import { Gap } from './gap';
import type { LawState } from './law';
import { MenegottoPinto } from './menegotto-pinto';
import { PeakOriented } from './peak-oriented';

export function lawState(law: Law): LawState {
  switch (law.type) {
    case 'elastic':
      return new Bilinear({ type: 'bilinear', k: law.k, fy: Infinity });
    case 'bilinear':
      return new Bilinear(law);
    case 'menegotto-pinto':
      return new MenegottoPinto(law);
    case 'bouc-wen':
      return new BoucWen(law);
    case 'peak-oriented':
      return new PeakOriented(law);
    case 'flag':
      return new Flag(law);
    case 'gap':
      return new Gap(law);
  }
}

/** The force at each of a series of deformations. */
export function traceLaw(law: Law, deformations: ArrayLike<number>): Float64Array {
  const state = lawState(law);
  return Float64Array.from(deformations, (deformation) => {
    state.trial(deformation);
    state.commit();
    return state.force;
  });
}
