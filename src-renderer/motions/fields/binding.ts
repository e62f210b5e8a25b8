import type { FieldPath } from '@shared/problems';
import type { Signal } from '@shared/project/signals';
import { setOptional } from '../../project/paths';
import { useProject } from '../../project/store';

interface Binding<Value> {
  modelValue: Value;
  path: FieldPath;
  'onUpdate:modelValue': (value: Value) => void;
}

/** Returns what gives a control one field of a signal to show and edit, by `v-bind`. */
export function useSignalFields<Kind extends Signal>(props: {
  signal: Kind;
  index: number;
}): <Key extends keyof Kind & string>(key: Key) => Binding<Kind[Key]> {
  const store = useProject();
  return (key) => {
    const { signal, index } = props;
    return {
      modelValue: signal[key],
      path: ['signals', index, key],
      'onUpdate:modelValue': (value) =>
        store.edit('Edit signal', (draft) => setOptional(draft.signals![index] as Kind, key, value)),
    };
  };
}
