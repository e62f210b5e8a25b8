import { formatNumber, formatPercent, plural } from '@shared/format';
import type { FieldPath } from '@shared/problems';
import type { Damping, ModalDamping, RayleighDamping } from '@shared/project/damping';
import type { Project } from '@shared/project/project';
import type { ItemCheck } from './findings';
import type { Places } from './places';

function checkRatio(check: ItemCheck, ratio: number | undefined, ...field: FieldPath): void {
  check.notNegative('the ratio', ratio, ...field);
}

function checkModal(check: ItemCheck, { ratio, ratios }: ModalDamping): void {
  if ((ratio === undefined) === (ratios === undefined)) check.refuse('give either "ratio" or "ratios".', 'ratio');
  else if (ratios?.length === 0) check.refuse('the list of ratios is empty. Give at least one.', 'ratios');
  checkRatio(check, ratio, 'ratio');
  ratios?.forEach((value, mode) => checkRatio(check, value, 'ratios', mode));
}

function checkRayleigh(check: ItemCheck, damping: RayleighDamping, { mostModes }: Places): void {
  const { modes, periods, ratios, mass, stiffness } = damping;
  const hasCoefficients = mass !== undefined || stiffness !== undefined;
  const forms = [modes, periods, hasCoefficients].filter(Boolean).length;
  if (forms !== 1 || hasCoefficients === (ratios !== undefined)) {
    check.refuse('give "ratios" with either "modes" or "periods", or else the coefficients "mass" and "stiffness".');
    return;
  }
  check.notNegative('the mass coefficient', mass, 'mass');
  check.notNegative('the stiffness coefficient', stiffness, 'stiffness');
  ratios?.forEach((ratio, k) => checkRatio(check, ratio, 'ratios', k));
  periods?.forEach((period, k) => check.positive('the period', period, 'periods', k));
  modes?.forEach((mode, k) => {
    if (mode < 1) check.refuse(`there is no mode ${formatNumber(mode)}: modes are counted from 1.`, 'modes', k);
    else if (mostModes > 0 && mode > mostModes) {
      check.refuse(
        `it is fitted at mode ${mode}, but the model has ${plural(mostModes, 'mode')}. Choose a lower one.`,
        'modes',
        k,
      );
    }
  });
  const anchors = modes ?? periods;
  if (anchors && ratios && anchors[0] === anchors[1] && ratios[0] !== ratios[1]) {
    check.refuse('it asks for two ratios at one period. Fit it at two different ones.', modes ? 'modes' : 'periods', 1);
  }
}

export function checkDamping(check: ItemCheck, damping: Damping, places: Places): void {
  if (damping.type === 'modal') checkModal(check, damping);
  else checkRayleigh(check, damping, places);
}

/** Ratios outside these are rare in structures, and are usually a slip between per cent and fraction. */
const [LEAST_USUAL_RATIO, GREATEST_USUAL_RATIO] = [0.001, 1];

export function dampingDoubts({ model, damping }: Project): string[] {
  const material =
    model.kind === 'plane' && damping?.type === 'modal' && model.materials?.find(({ rayleigh }) => rayleigh);
  const doubled = material
    ? [`The modal damping adds to the Rayleigh damping of material "${material.id}", and does not replace it.`]
    : [];
  return [...doubled, ...ratioDoubts(damping)];
}

function ratioDoubts(damping: Damping | undefined): string[] {
  const ratios = damping?.ratios ?? (damping?.type === 'modal' ? [damping.ratio ?? 0] : []);
  const odd = ratios.find((ratio) => ratio > GREATEST_USUAL_RATIO || (ratio > 0 && ratio < LEAST_USUAL_RATIO));
  if (odd === undefined) return [];
  const meant = odd > GREATEST_USUAL_RATIO ? odd / 100 : 100 * odd;
  return [
    `The damping ratio is ${formatPercent(odd, 4)} of critical. If ${formatPercent(meant, 4)} was meant, enter that, ` +
      `which a project file writes as ${formatNumber(meant)}.`,
  ];
}
