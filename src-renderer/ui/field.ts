import type { FieldPath } from '@shared/problems';
import { computed, inject, type ComputedRef, type InjectionKey } from 'vue';
import { pathKey } from '../project/paths';
import { useProject } from '../project/store';

/** What a `FieldRow` tells the control inside it. */
export const FIELD_LABEL: InjectionKey<ComputedRef<string>> = Symbol('field label');

interface Field {
  problem: ComputedRef<string | undefined>;
  attributes: ComputedRef<Record<string, string | boolean | undefined>>;
}

/** What every control shares: its name, the problem to show under it, and the mark by which a problem finds it. */
export function useField(props: { label?: string; path?: FieldPath }, ownProblem?: () => string | undefined): Field {
  const store = useProject();
  const rowLabel = inject(FIELD_LABEL, undefined);
  const problem = computed(() => ownProblem?.() ?? (props.path && store.problemsAt(props.path)[0]?.message));
  const attributes = computed(() => ({
    'aria-label': props.label ?? rowLabel?.value,
    'aria-invalid': problem.value !== undefined,
    'data-path': props.path && pathKey(props.path),
  }));
  return { problem, attributes };
}
