<script setup lang="ts">
import { plural } from '@shared/format';
import { problemsOf } from '@shared/problems';
import { computed } from 'vue';
import PlaneDrawing from '../../../drawing/PlaneDrawing.vue';
import FieldRow from '../../../ui/FieldRow.vue';
import NoticeBox from '../../../ui/NoticeBox.vue';
import NumberField from '../../../ui/NumberField.vue';
import { optionsOf } from '../../../ui/options';
import SelectField from '../../../ui/SelectField.vue';
import OpeningsList from './OpeningsList.vue';
import {
  CHOICES,
  fieldsOf,
  NUMBERS,
  refusalOf,
  type Choices,
  type Generator,
  type NumberName,
  type NumberSpec,
  type PlaneRecipe,
} from './recipe';
import { generate } from './structures';

/** Without a generator, it shows only the fields in its slot. */
const props = defineProps<{ generator?: Generator; modelValue: PlaneRecipe }>();
const emit = defineEmits<{ 'update:modelValue': [recipe: PlaneRecipe] }>();

const change = (name: keyof PlaneRecipe, value: unknown): void =>
  emit('update:modelValue', { ...props.modelValue, [name]: value });
const isChoice = (name: string): name is keyof Choices => name in CHOICES;
const specOf = (name: NumberName): NumberSpec => NUMBERS[name];

const preview = computed(() => {
  try {
    return { model: props.generator && generate(props.generator, props.modelValue).model };
  } catch (error) {
    return { problem: problemsOf(error)[0].message };
  }
});
</script>

<template>
  <div class="generator" :class="{ previewed: generator }">
    <div class="fields">
      <slot />
      <div v-if="generator" :key="generator" class="pairs">
        <template v-for="name in fieldsOf(generator, modelValue)" :key="name">
          <FieldRow v-if="isChoice(name)" :label="CHOICES[name].label">
            <SelectField
              :model-value="modelValue[name]"
              :options="optionsOf<string>(CHOICES[name].options)"
              @update:model-value="change(name, $event)"
            />
          </FieldRow>
          <FieldRow v-else :label="specOf(name).label">
            <NumberField
              :model-value="modelValue[name]"
              :dimension="specOf(name).dimension"
              :units="modelValue.units"
              :integer="specOf(name).range !== undefined"
              :optional="specOf(name).usual === undefined"
              :placeholder="specOf(name).usual === undefined ? 'the same' : undefined"
              :validate="(value) => refusalOf(specOf(name), value)"
              @update:model-value="change(name, $event)"
            />
          </FieldRow>
        </template>
      </div>
      <OpeningsList v-if="generator === 'mesh'" :recipe="modelValue" @change="change('openings', $event)" />
    </div>
    <figure v-if="preview.model" class="preview">
      <PlaneDrawing :model="preview.model" label="Preview" />
      <figcaption class="muted">
        {{ plural(preview.model.nodes.length, 'node') }}, {{ plural(preview.model.elements.length, 'element') }}
      </figcaption>
    </figure>
    <div v-else-if="preview.problem" aria-invalid="true" tabindex="-1">
      <NoticeBox kind="error">{{ preview.problem }}</NoticeBox>
    </div>
  </div>
</template>

<style scoped>
.previewed {
  --label-width: 90px;
  display: grid;
  grid-template: minmax(0, 1fr) / 510px minmax(0, 1fr);
  gap: var(--gap-large);
  height: min(470px, 100vh - 200px);
}
.fields,
.preview {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
}
.previewed .fields {
  overflow: auto;
}
.pairs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gap) var(--gap-large);
  padding-top: var(--gap);
  border-top: 1px solid var(--border);
}
figcaption {
  text-align: center;
}
</style>
