<script setup lang="ts">
import { formatNumber } from '@shared/format';
import { convertUnits } from '@shared/project/convert-units';
import type { ShearBuilding } from '@shared/project/model';
import { FORCE_UNITS, LENGTH_UNITS, unitLabel, type Units } from '@shared/units';
import { dequal } from 'dequal';
import { computed, reactive, useTemplateRef } from 'vue';
import GeneratorForm from '../model/plane/generators/GeneratorForm.vue';
import { isGenerator, recipeIn } from '../model/plane/generators/recipe';
import { typicalStorey } from '../model/storeys/storey-table';
import { useProject } from '../project/store';
import { creating, startProject } from '../shell/documents';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import { plainOptions } from '../ui/options';
import { fieldsAreSound } from '../ui/pending-edits';
import SelectField from '../ui/SelectField.vue';
import { newProject, TEMPLATES, usualRecipe, type Template } from './templates';

const MOST_ROWS = 500;
const KINDS = (Object.keys(TEMPLATES) as Template[]).map((value) => ({ value, label: TEMPLATES[value].title }));

const props = defineProps<{ template: Template }>();
const recipe = reactive(usualRecipe(props.template, useProject().project.units));
const generator = computed(() => (isGenerator(recipe.template) ? recipe.template : undefined));
const fields = useTemplateRef('fields');
const stiffness = computed(() => (newProject(recipe).model as ShearBuilding).storeys[0].law.k);

const positive = (value: number): string | undefined => (value > 0 ? undefined : 'This must be more than zero.');
const ratio = (value: number): string | undefined => (value >= 0 ? undefined : 'This cannot be negative.');
const count = (value: number): string | undefined =>
  value >= 1 && value <= MOST_ROWS ? undefined : `Choose from 1 to ${MOST_ROWS}. More can be pasted in later.`;

/** Numbers that the user typed are converted. Untouched ones become round numbers of the new units. */
function changeUnits(change: Partial<Units>): void {
  const units = { ...recipe.units, ...change };
  const { model } = convertUnits(newProject({ ...recipe, template: 'building' }), units);
  const untouched = dequal(recipe.storey, typicalStorey(recipe.units));
  Object.assign(recipe, {
    units,
    plane: recipeIn(recipe.plane, units),
    storey: untouched ? typicalStorey(units) : (model as ShearBuilding).storeys[0],
  });
}

async function create(): Promise<void> {
  if (await fieldsAreSound(fields.value)) await startProject(newProject(recipe));
}
</script>

<template>
  <AppDialog
    :open="true"
    title="New project"
    description="It starts with a synthetic ground motion, a time history and a modal analysis."
    :width="generator ? 980 : undefined"
    @update:open="creating = undefined"
  >
    <form id="new-project" ref="fields" class="fields" @submit.prevent="create">
      <GeneratorForm v-model="recipe.plane" :generator="generator">
        <FieldRow label="Model"><SelectField v-model="recipe.template" :options="KINDS" /></FieldRow>
        <FieldRow label="Units">
          <div class="row">
            <SelectField
              class="spacer"
              label="Force unit"
              :model-value="recipe.units.force"
              :options="plainOptions(FORCE_UNITS)"
              @update:model-value="changeUnits({ force: $event })"
            />
            <SelectField
              class="spacer"
              label="Length unit"
              :model-value="recipe.units.length"
              :options="plainOptions(LENGTH_UNITS)"
              @update:model-value="changeUnits({ length: $event })"
            />
          </div>
        </FieldRow>
        <FieldRow v-if="recipe.template === 'oscillator'" label="Period">
          <NumberField v-model="recipe.period" dimension="time" :validate="positive" />
        </FieldRow>
        <FieldRow
          v-else-if="['building', 'matrices'].includes(recipe.template)"
          :label="recipe.template === 'building' ? 'Storeys' : 'Degrees of freedom'"
        >
          <NumberField v-model="recipe.count" integer :validate="count" />
        </FieldRow>
        <FieldRow label="Damping ratio">
          <NumberField v-model="recipe.dampingRatio" shown-as="%" :validate="ratio" />
        </FieldRow>
        <FieldRow
          v-if="['building', 'oscillator'].includes(recipe.template)"
          :label="recipe.template === 'building' ? 'Floor mass' : 'Mass'"
        >
          <NumberField v-model="recipe.storey.mass" dimension="mass" :units="recipe.units" :validate="positive" />
        </FieldRow>
        <template v-if="recipe.template === 'building'">
          <FieldRow label="Storey height">
            <NumberField v-model="recipe.storey.height" dimension="length" :units="recipe.units" :validate="positive" />
          </FieldRow>
          <FieldRow label="Storey stiffness">
            <NumberField
              v-model="recipe.storey.law.k"
              dimension="stiffness"
              :units="recipe.units"
              :validate="positive"
            />
          </FieldRow>
        </template>
        <FieldRow v-else-if="recipe.template === 'oscillator'" label="Stiffness">
          {{ formatNumber(stiffness) }} {{ unitLabel('stiffness', recipe.units) }}
        </FieldRow>
        <p v-else-if="recipe.template === 'plane'" class="hint">
          Members start as steel beams and regions as concrete walls, which you can change later.
        </p>
        <p v-else-if="!generator" class="hint">
          The matrices start as a chain of masses and springs. Type or paste your own over them.
        </p>
      </GeneratorForm>
    </form>
    <template #footer>
      <AppButton @click="creating = undefined">Cancel</AppButton>
      <AppButton variant="primary" type="submit" form="new-project">Create</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.fields {
  min-height: 232px;
}
</style>
