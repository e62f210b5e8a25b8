import type { Damper, Law } from '@shared/project/laws';
import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue';
import { follow } from '../../project/paths';
import { useProject } from '../../project/store';
import { setField } from '../plane/tables/columns';
import { lawOfType, type LawValues, type Seed } from '@shared/presentation/law-parameters';
import type { Target, Targets } from './targets';

export type LawChoice = Law['type'] | 'none';
export type Ends = 'both' | 'i' | 'j';

interface Draft {
  type: LawChoice;
  /** Those of every type that has been tried, so that going back to one loses nothing. */
  values: LawValues;
  damper: Partial<Damper>;
}

export interface LawEditor {
  /** Which of a beam's hinges are being edited. */
  ends: Ref<Ends>;
  /** The springs as they would be applied. */
  springs: ComputedRef<Target[]>;
  setType(type: LawChoice): void;
  setValues(values: LawValues): void;
  setDamper(values: Partial<Damper>): void;
  apply(): void;
}

/** A value that all the springs share. */
export function shared<Value>(
  springs: Target[],
  read: (spring: Target) => Value,
): { value: Value | undefined; varies: boolean } {
  const values = new Set(springs.map(read));
  return { value: values.size === 1 ? [...values][0] : undefined, varies: values.size > 1 };
}

const defined = <Values extends object>(values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;

/** Edits several springs at once. Each keeps its own value of whatever is not typed. */
export function useLawEditor({ springs: targets, hasDamper }: Targets): LawEditor {
  const store = useProject();
  const ends = ref<Ends>('both');
  const drafts = shallowRef(
    targets.map(({ law, damper }): Draft => ({ type: law?.type ?? 'none', values: law ?? {}, damper: damper ?? {} })),
  );
  const isChosen = (index: number): boolean => ends.value === 'both' || targets[index].end === ends.value;

  const all = computed(() =>
    drafts.value.map(({ type, values, damper: { c, exponent } }, index): Target => {
      const law = type === 'none' ? undefined : lawOfType(type, values, targets[index].seed);
      return { ...targets[index], law, damper: c === undefined ? undefined : defined({ c, exponent }) };
    }),
  );

  function change(edit: (draft: Draft, seed: Seed) => Partial<Draft>): void {
    drafts.value = drafts.value.map((draft, index) =>
      isChosen(index) ? { ...draft, ...edit(draft, targets[index].seed) } : draft,
    );
  }

  /** What a type starts with is kept from then on, so that a strength does not follow a stiffness typed later. */
  function setType(type: LawChoice): void {
    change(({ values }, seed) => ({
      type,
      values: { ...values, ...(type !== 'none' && lawOfType(type, values, seed)) },
    }));
  }

  function apply(): void {
    store.edit('Edit law', (project) => {
      for (const { owner, field, law, damper } of all.value) {
        const item = follow(project, owner).value as object;
        setField(item, field, law);
        if (hasDamper) setField(item, ['damper'], damper);
      }
    });
  }

  return {
    ends,
    springs: computed(() => all.value.filter((_, index) => isChosen(index))),
    setType,
    setValues: (values) => change((draft) => ({ values: defined({ ...draft.values, ...values }) })),
    setDamper: (values) => change((draft) => ({ damper: { ...draft.damper, ...values } })),
    apply,
  };
}
