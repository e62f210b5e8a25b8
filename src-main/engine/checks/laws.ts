import type { Damper, Law } from '@shared/project/laws';
import type { ItemCheck } from './findings';

export function checkLaw(check: ItemCheck, law: Law): void {
  check.notNegative('the stiffness k', law.k, 'k');
}

export function checkDamper(check: ItemCheck, { c, exponent }: Damper): void {
  check.notNegative('the damper constant c', c, 'c');
  check.range('the damper exponent', exponent, (value) => value === 1, '1, a linear damper', 'exponent');
}
