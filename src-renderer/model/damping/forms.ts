import { formatPercent } from '@shared/format';
import type { Damping } from '@shared/project/damping';
import type { ModalSummary } from '@shared/results';

export const DAMPING_FORMS = {
  none: 'None',
  ratio: 'Modal, one ratio',
  ratios: 'Modal, mode by mode',
  modes: 'Rayleigh, at two modes',
  periods: 'Rayleigh, at two periods',
  coefficients: 'Rayleigh, by coefficients',
};

export type DampingForm = keyof typeof DAMPING_FORMS;

export const USUAL_RATIO = 0.05;

export function formOf(damping: Damping | undefined): DampingForm {
  if (!damping) return 'none';
  if (damping.type === 'modal') return damping.ratios ? 'ratios' : 'ratio';
  if (damping.modes) return 'modes';
  return damping.periods ? 'periods' : 'coefficients';
}

export function dampingSummary(damping: Damping | undefined): string {
  if (damping?.type === 'modal') return damping.ratio === undefined ? 'modal' : formatPercent(damping.ratio, 3);
  return damping ? 'Rayleigh' : 'none';
}

const rounded = (value: number): number => Number(value.toPrecision(6));

/** Damping in another form, with what can be carried over from the present one. */
export function inForm(
  form: DampingForm,
  present: Damping | undefined,
  preview: Pick<ModalSummary, 'periods' | 'rayleigh'> | null,
): Damping | undefined {
  const ratio = (present?.type === 'modal' ? present.ratio : undefined) ?? present?.ratios?.[0] ?? USUAL_RATIO;
  const rayleigh = present?.type === 'rayleigh' ? present : undefined;
  const ratios = rayleigh?.ratios ?? [ratio, ratio];
  const all = preview?.periods ?? [];
  const first = Math.max(0, all.findIndex(Boolean)) + 1;
  const modes = rayleigh?.modes ?? [first, Math.min(first + 2, all.length || first + 1)];
  const longer = all[modes[0] - 1] ?? 1;
  const shorter = all[modes[1] - 1] ?? longer / 5;
  switch (form) {
    case 'none':
      return undefined;
    case 'ratio':
      return { type: 'modal', ratio };
    case 'ratios':
      return { type: 'modal', ratios: [ratio, ratio] };
    case 'modes':
      return { type: 'rayleigh', modes, ratios };
    case 'periods':
      return { type: 'rayleigh', periods: [rounded(longer), rounded(shorter)], ratios };
    case 'coefficients': {
      const [low, high] = [(2 * Math.PI) / longer, (2 * Math.PI) / shorter];
      const fitted = { mass: (2 * ratio * low * high) / (low + high), stiffness: (2 * ratio) / (low + high) };
      const { mass, stiffness } = preview?.rayleigh ?? fitted;
      return { type: 'rayleigh', mass: rounded(mass), stiffness: rounded(stiffness) };
    }
  }
}
