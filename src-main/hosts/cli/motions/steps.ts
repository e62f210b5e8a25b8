import { parseNumber } from '@main/records/numbers';
import { stepSchema, type Step } from '@shared/project/processing';
import { badFlag, rangeOf } from '../flags';
import { STEP_FLAGS, type StepFlag } from './step-flags';

/** `target` and `other` are the ids of the spectrum and the second component that the command was given. */
export function stepOf([flag, text]: [StepFlag, string], target: string, other: string): Step {
  if (flag === 'match') return { type: 'match', target, periods: rangeOf(flag, text) };
  const { type, fields, example } = STEP_FLAGS[flag];
  const items = text.split(',').map((item) => item.trim());
  const given = items.flatMap((item, k) =>
    item === '' ? [] : [[fields[k], Number.isNaN(parseNumber(item)) ? item : parseNumber(item)]],
  );
  const parsed = stepSchema.safeParse({
    type,
    ...(type === 'rotate' && { with: other }),
    ...Object.fromEntries(given),
  });
  if (!parsed.success) throw badFlag(flag, text, `${fields.join(',')}, such as ${example}`);
  return parsed.data;
}
