import { SHORTEST_MATCHED_STEPS, type Step } from '@shared/project/processing';
import type { Project } from '@shared/project/project';
import type { Signal } from '@shared/project/signals';
import type { Sampled } from '../motion';
import { likelyPartner } from '../partner';

const USUAL = { dt: 0.01, duration: 20, highPass: 0.1, lowPass: 25, baselineOrder: 2 };
/** A trim leaves out this share of the Arias intensity at each end. */
const TRIMMED_SHARE = 0.001;
const TAPERED_SHARE = 0.05;
const PADDED_SHARE = 0.25;
const LOW_PASS_SHARE_OF_NYQUIST = 0.8;

const rounded = (value: number): number => Number(value.toPrecision(2));

export interface StepContext {
  project: Project;
  signal: Signal;
  /** The signal as the steps so far leave it, unless they have a problem. */
  sampled?: Pick<Sampled, 'signal' | 'kinematics'>;
  periods: [number, number];
}

/** A step with values that suit the record. */
export function newStep(type: Step['type'], { project, signal, sampled, periods }: StepContext): Step {
  const dt = sampled?.signal.dt ?? USUAL.dt;
  const duration = sampled ? (sampled.signal.values.length - 1) * dt : USUAL.duration;
  switch (type) {
    case 'trim': {
      const reaching = (share: number): number => dt * (sampled?.kinematics.husid.findIndex((h) => h >= share) ?? -1);
      const [from, to] = [Math.floor(reaching(TRIMMED_SHARE)), Math.ceil(reaching(1 - TRIMMED_SHARE))];
      return { type, from: Math.max(0, from), ...(to > 0 && to < duration && { to }) };
    }
    case 'pad':
      return { type, after: rounded(PADDED_SHARE * duration) };
    case 'taper':
      return { type, start: rounded(TAPERED_SHARE * duration), end: rounded(TAPERED_SHARE * duration) };
    case 'baseline':
      return { type, order: USUAL.baselineOrder };
    case 'filter': {
      const lowPass = rounded(Math.min(USUAL.lowPass, LOW_PASS_SHARE_OF_NYQUIST / (2 * dt)));
      return { type, highPass: rounded(Math.min(USUAL.highPass, lowPass / 10)), lowPass };
    }
    case 'resample':
      return { type, dt: dt < USUAL.dt ? USUAL.dt : dt / 2 };
    case 'scale':
      return { type, factor: 1 };
    case 'rotate': {
      const other = likelyPartner(signal, project.signals) ?? project.signals?.find(({ id }) => id !== signal.id);
      return { type, with: other?.id ?? '', angle: 0 };
    }
    case 'match': {
      const shortest = Number((SHORTEST_MATCHED_STEPS * dt).toPrecision(12));
      const longest = Number((duration / 2).toPrecision(12));
      const target = project.spectra?.[0]?.id ?? '';
      return { type, target, periods: [Math.max(periods[0], shortest), Math.min(periods[1], longest)] };
    }
  }
}
