import { ACCELERATION_UNITS, type AccelerationUnit } from '@shared/units';
import type { Option } from '../../ui/options';

export const UNIT_OPTIONS: Option<AccelerationUnit>[] = ACCELERATION_UNITS.map((value) => ({
  value,
  label: value.replace('2', '²'),
}));

export function unitOptionsOr(withoutUnit: string): Option<AccelerationUnit | undefined>[] {
  return [{ value: undefined, label: withoutUnit }, ...UNIT_OPTIONS];
}

export const BARE_UNIT_OPTIONS = unitOptionsOr('Project units');
export const BARE_UNIT_HINT = 'In project units it can drive a force or the ground.';
