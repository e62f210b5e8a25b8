<script setup lang="ts">
import type { Problem } from '@shared/problems';
import { LAW_DEFAULTS, LAW_TITLES } from '@shared/project/laws';
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import { shared, type LawChoice, type LawEditor } from './editor';
import { LAW_FORMS, parameterField, type LawValues } from '@shared/presentation/law-parameters';
import type { Targets } from './targets';

const VARIES = 'Varies';
const SIDES = optionsOf({ negative: 'Negative deformation', positive: 'Positive deformation', both: 'Either' });

const props = defineProps<{ targets: Targets; editor: LawEditor; problems: Problem[] }>();
const store = useProject();
const springs = computed(() => props.editor.springs.value);

const types = computed(() => {
  const { none } = props.targets;
  return [...(none ? [{ value: 'none' as const, label: none }] : []), ...optionsOf(LAW_TITLES)];
});
const type = computed(() => shared(springs.value, ({ law }): LawChoice => law?.type ?? 'none').value);
const form = computed(() => (type.value && type.value !== 'none' ? LAW_FORMS[type.value] : undefined));

const problemAt = (part: 'law' | 'damper', field: string): string | undefined =>
  props.problems.find(({ path }) => path.at(-2) === part && path.at(-1) === field)?.message;

const fields = computed(() =>
  (form.value?.parameters ?? []).map((key) => ({
    key,
    ...parameterField(key, props.targets.measures),
    ...shared(springs.value, ({ law }) => (law as LawValues)[key]),
  })),
);
const side = computed(() => shared(springs.value, ({ law }) => (law as LawValues).side ?? LAW_DEFAULTS.side).value);

const constant = computed(() => shared(springs.value, ({ damper }) => damper?.c));
const dampers = computed(() => springs.value.filter(({ damper }) => damper));
const exponent = computed(() => shared(dampers.value, ({ damper }) => damper?.exponent));
const isLinear = computed(() => dampers.value.every(({ damper }) => (damper?.exponent ?? 1) === 1));
const powerUnit = computed(() => {
  const { force, velocity } = props.targets.measures;
  const { units } = store.project;
  return `In ${unitLabel(force, units)}/(${unitLabel(velocity, units)})^${exponent.value.value ?? 'exponent'}.`;
});
</script>

<template>
  <FieldRow label="Law" :hint="form?.about">
    <SelectField
      :model-value="type"
      :options="types"
      :placeholder="VARIES"
      @update:model-value="editor.setType($event!)"
    />
  </FieldRow>
  <FieldRow
    v-for="{ key, label, hint, dimension, shownAs, fallback, value, varies } in fields"
    :key="key"
    :label="label"
    :hint="hint"
    :problem="problemAt('law', key)"
  >
    <NumberField
      :model-value="value"
      :dimension="dimension"
      :shown-as="shownAs"
      :optional="fallback !== undefined"
      :placeholder="varies ? VARIES : fallback?.toString()"
      @update:model-value="editor.setValues({ [key]: $event })"
    />
  </FieldRow>
  <FieldRow v-if="type === 'gap'" label="Closed by">
    <SelectField
      :model-value="side"
      :options="SIDES"
      :placeholder="VARIES"
      @update:model-value="editor.setValues({ side: $event })"
    />
  </FieldRow>
  <template v-if="targets.hasDamper">
    <FieldRow
      class="damper"
      label="Damper c"
      :hint="isLinear ? undefined : powerUnit"
      :problem="problemAt('damper', 'c')"
    >
      <NumberField
        :model-value="constant.value"
        :dimension="isLinear ? targets.measures.damping : 'none'"
        optional
        :placeholder="constant.varies ? VARIES : 'None'"
        @update:model-value="editor.setDamper({ c: $event })"
      />
    </FieldRow>
    <FieldRow v-if="dampers.length > 0" label="Damper exponent" :problem="problemAt('damper', 'exponent')">
      <NumberField
        :model-value="exponent.value"
        optional
        :placeholder="exponent.varies ? VARIES : '1'"
        @update:model-value="editor.setDamper({ exponent: $event })"
      />
    </FieldRow>
  </template>
</template>

<style scoped>
.damper {
  padding-top: var(--gap);
  border-top: 1px solid var(--border);
}
</style>
