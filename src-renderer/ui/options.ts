/** One choice of a select, a segmented control, a tab bar or a grid cell. */
export interface Option<Value = string> {
  value: Value;
  label: string;
}

/** `{ a: 'Title of a' }` as options. */
export function optionsOf<Value extends string>(labels: Record<Value, string>): Option<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

/** Values that are their own labels. */
export function plainOptions<Value extends string>(values: readonly Value[]): Option<Value>[] {
  return values.map((value) => ({ value, label: value }));
}
