<script setup lang="ts">
import { ref, shallowRef, useTemplateRef } from 'vue';
import { useProject } from '../../../project/store';
import AppButton from '../../../ui/AppButton.vue';
import AppDialog from '../../../ui/AppDialog.vue';
import { optionsOf } from '../../../ui/options';
import { fieldsAreSound } from '../../../ui/pending-edits';
import SegmentedControl from '../../../ui/SegmentedControl.vue';
import { planeOf } from '../tables/columns';
import GeneratorForm from './GeneratorForm.vue';
import { GENERATORS, usualPlaneRecipe, type Generator } from './recipe';
import { generate } from './structures';

const emit = defineEmits<{ close: [] }>();
const store = useProject();
const form = useTemplateRef('form');
const generator = ref<Generator>('frame');
const recipe = shallowRef(usualPlaneRecipe(store.project.units));

/** Outputs and loads go with the old model: their ids could name quite other places in the new one. */
async function replaceModel(): Promise<void> {
  if (!(await fieldsAreSound(form.value))) return;
  const generated = generate(generator.value, recipe.value);
  const { massMatrix } = planeOf(store.project);
  if (massMatrix) generated.model.massMatrix = massMatrix;
  store.edit(`Generate ${GENERATORS[generator.value].toLowerCase()}`, (draft) => Object.assign(draft, generated));
  emit('close');
}
</script>

<template>
  <AppDialog
    :open="true"
    title="Generate a model"
    description="It replaces the model, its load cases and its outputs. Undo brings them back."
    :width="980"
    @update:open="emit('close')"
  >
    <form id="generate" ref="form" @submit.prevent="replaceModel">
      <GeneratorForm v-model="recipe" :generator="generator">
        <SegmentedControl v-model="generator" :options="optionsOf(GENERATORS)" label="Generator" />
      </GeneratorForm>
    </form>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" form="generate">Generate</AppButton>
    </template>
  </AppDialog>
</template>
