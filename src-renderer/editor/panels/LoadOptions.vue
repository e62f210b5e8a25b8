<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { plainOptions } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import { addLoadCase, placeLoads } from '../operations/place';
import { useEditor } from '../store';

const store = useProject();
const editor = useEditor();
const settings = computed(() => editor.settings);
const isWater = computed(() => settings.value.traction.direction === 'water');
const cases = computed(() => (store.project.loadCases ?? []).map(({ id }, value) => ({ value, label: id })));
const weight = computed(() => editor.loads?.find((load) => load.type === 'self-weight' && load.direction === 'y'));

function addCase(): void {
  editor.caseIndex = editor.apply('Add load case', addLoadCase)!;
}

function toggleWeight(): void {
  const load = weight.value ?? { type: 'self-weight', direction: 'y', factor: -1 };
  editor.apply('Change self-weight', (sketch) => placeLoads(sketch, editor.caseIndex, [load]));
}
</script>

<template>
  <FieldRow v-if="cases.length > 0" label="Load case">
    <div class="row">
      <SelectField v-model="editor.caseIndex" class="spacer" :options="cases" />
      <AppButton variant="quiet" :icon="Plus" label="Add a load case" @click="addCase" />
    </div>
  </FieldRow>
  <FieldRow label="On a node">
    <SelectField
      v-model="settings.nodal.dof"
      label="Direction on a node"
      :options="plainOptions(['x', 'y', 'rz'] as const)"
    />
    <NumberField
      v-model="settings.nodal.value"
      class="next"
      :dimension="settings.nodal.dof === 'rz' ? 'moment' : 'force'"
    />
  </FieldRow>
  <FieldRow label="On a beam">
    <SelectField
      v-model="settings.distributed.direction"
      label="Direction on a beam"
      :options="plainOptions(['x', 'y', 'axial', 'transverse'] as const)"
    />
    <NumberField v-model="settings.distributed.value" class="next" dimension="lineLoad" />
    <NumberField
      v-model="settings.distributed.endValue"
      class="next"
      label="At the beam’s end j"
      dimension="lineLoad"
      optional
      placeholder="same at end j"
    />
  </FieldRow>
  <FieldRow v-if="editor.model.elements.some((element) => 'thickness' in element)" label="On an edge">
    <SelectField
      v-model="settings.traction.direction"
      label="Direction on an edge"
      :options="plainOptions(['pressure', 'water', 'x', 'y', 'tangential'] as const)"
    />
    <NumberField v-if="!isWater" v-model="settings.traction.value" class="next" dimension="stress" />
  </FieldRow>
  <template v-if="isWater">
    <FieldRow label="Water level">
      <NumberField v-model="settings.water.level" dimension="length" optional placeholder="the top" />
    </FieldRow>
    <FieldRow label="Unit weight"><NumberField v-model="settings.water.unitWeight" dimension="bodyForce" /></FieldRow>
    <p class="hint">Click each wet edge. This is still water: it adds no mass in an earthquake.</p>
  </template>
  <CheckBox label="Include self-weight" :model-value="weight !== undefined" @update:model-value="toggleWeight" />
  <p class="hint">y is up, so a downward load is negative.</p>
</template>

<style scoped>
.next {
  margin-top: 3px;
}
</style>
