import type { Damper, Law } from '@shared/project/laws';
import type { ItemCheck } from './findings';

/** Below this a damper is friction, which a bilinear law models better. */
const LEAST_EXPONENT = 0.1;

export function checkLaw(check: ItemCheck, law: Law): void {
  const between = (what: string, field: string, value: number | undefined, least: number, most: number): void =>
    check.range(what, value, (given) => given >= least && given <= most, `from ${least} to ${most}`, field);

  if (law.type === 'elastic') return check.notNegative('the stiffness k', law.k, 'k');
  check.positive('the stiffness k', law.k, 'k');
  if (law.type === 'gap') return check.notNegative('the gap', law.gap, 'gap');

  check.positive('the yield force fy', law.fy, 'fy');
  const maySoften = law.type === 'bilinear';
  const isShare = (value: number): boolean => value < 1 && (maySoften ? value > -1 : value >= 0);
  check.range(
    'the hardening',
    law.hardening,
    isShare,
    `a share of k: ${maySoften ? 'above −1' : '0 or more'}, and below 1`,
    'hardening',
  );
  if (law.type === 'menegotto-pinto') {
    between('r0', 'r0', law.r0, 1, 1000);
    check.range('cR1', law.cR1, (value) => value >= 0 && value < 1, '0 or more, and below 1', 'cR1');
    check.positive('cR2', law.cR2, 'cR2');
  } else if (law.type === 'bouc-wen') {
    between('the exponent', 'exponent', law.exponent, 1, 50);
    between('beta', 'beta', law.beta, 0.05, 1);
  } else if (law.type === 'peak-oriented') between('the degradation', 'degradation', law.degradation, 0, 1);
  else if (law.type === 'flag') between('the dissipation', 'dissipation', law.dissipation, 0, 1);
}

export function checkDamper(check: ItemCheck, { c, exponent }: Damper): void {
  check.notNegative('the damper constant c', c, 'c');
  check.range(
    'the damper exponent',
    exponent,
    (value) => value >= LEAST_EXPONENT && value <= 3,
    `from ${LEAST_EXPONENT} to 3`,
    'exponent',
  );
}
