import { current, isDraft } from 'immer';

/** A part of an edit's draft as it now stands, to be read without making a proxy of everything in it. */
export function undrafted<Value>(value: Value): Value {
  return isDraft(value) ? (current(value as never) as Value) : value;
}
