import type { Law } from '@shared/project/laws';
import { LAW_FORMS, type LawValues } from '@shared/presentation/law-parameters';

// The parameters without a column of their own share one, as "r0=15 cR1=0.9", so that a copied row is the whole law.

const WITH_COLUMNS = ['k', 'fy', 'hardening'];
const SIDES = ['negative', 'positive', 'both'];

export function otherParameters(type: Law['type']): (keyof LawValues)[] {
  const others = LAW_FORMS[type].parameters.filter((key) => !WITH_COLUMNS.includes(key));
  return type === 'gap' ? [...others, 'side'] : others;
}

const NAMES = (Object.keys(LAW_FORMS) as Law['type'][]).flatMap(otherParameters);

export function writeOthers(law: Law & LawValues): string {
  const given = otherParameters(law.type).filter((key) => law[key] !== undefined);
  return given.map((key) => `${key}=${law[key]}`).join(' ');
}

/** Undefined unless every part of the text is a known name with a value that suits it. */
export function readOthers(text: string): LawValues | undefined {
  const values: Record<string, number | string> = {};
  for (const part of text.replace(/\s*=\s*/g, '=').split(/[\s;]+/)) {
    const [, name, value] = /^(\w+)=(.+)$/.exec(part) ?? [];
    const key = NAMES.find((known) => known.toLowerCase() === name?.toLowerCase());
    if (!key || !(key === 'side' ? SIDES.includes(value) : Number.isFinite(Number(value)))) return undefined;
    values[key] = key === 'side' ? value : Number(value);
  }
  return values;
}

export function othersRefusal(text: string | undefined): string | undefined {
  if (text === undefined || readOthers(text)) return undefined;
  return `"${text}" cannot be read. Write it like r0=15 cR1=0.9, with bare numbers and these names: ${NAMES.join(', ')}.`;
}
