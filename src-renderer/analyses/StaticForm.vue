<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { FieldPath } from '@shared/problems';
import type { StaticAnalysis } from '@shared/project/analyses';
import { loadDimension } from '@shared/project/loads';
import { computed } from 'vue';
import { usualPlace } from '../model/outputs/offered';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import PanelSection from '../ui/PanelSection.vue';
import { addRow, bound } from './editing';
import IdField from './loads/IdField.vue';
import LoadRow from './loads/LoadRow.vue';
import PlaceFields from './loads/PlaceFields.vue';

const props = defineProps<{ analysis: StaticAnalysis; index: number }>();
const store = useProject();
const at = (...field: FieldPath): FieldPath => ['analyses', props.index, ...field];
const loadCases = computed(() => store.project.loadCases ?? []);

function addCase(): void {
  const unused = loadCases.value.find(({ id }) => !props.analysis.cases?.some((share) => share.case === id));
  addRow('load case', at('cases'), { case: (unused ?? loadCases.value[0]).id });
}
</script>

<template>
  <PanelSection
    v-if="store.project.model.kind === 'plane' || loadCases.length || analysis.cases?.length"
    title="Load cases"
  >
    <template #actions>
      <AppButton :icon="Plus" :disabled="loadCases.length === 0" @click="addCase">Load case</AppButton>
    </template>
    <LoadRow v-for="(share, row) in analysis.cases" :key="row" noun="load case" :list="at('cases')" :row="row">
      <IdField
        :id="share.case"
        class="wide"
        label="Load case"
        :path="at('cases', row, 'case')"
        :among="loadCases"
        stacked
      />
      <FieldRow label="Scale" stacked>
        <NumberField v-bind="bound('Edit scale', at('cases', row, 'scale'), share.scale)" optional placeholder="1" />
      </FieldRow>
    </LoadRow>
    <p v-if="loadCases.length === 0" class="muted">
      The project has no load cases. They hold self-weight, loads along beams and pressures.
    </p>
    <p v-else class="hint">The cases, each times its scale, and the nodal loads all act together.</p>
  </PanelSection>
  <PanelSection title="Nodal loads">
    <template #actions>
      <AppButton :icon="Plus" @click="addRow('load', at('loads'), { ...usualPlace(store.project), value: 1 })">
        Nodal load
      </AppButton>
    </template>
    <LoadRow v-for="(load, row) in analysis.loads" :key="row" noun="load" :list="at('loads')" :row="row">
      <PlaceFields :place="load" :path="at('loads', row)" />
      <FieldRow class="wide" :label="load.dof === 'rz' ? 'Moment' : 'Force'" stacked>
        <NumberField
          v-bind="bound('Edit load', at('loads', row, 'value'), load.value)"
          :dimension="loadDimension({ type: 'nodal', dof: load.dof })"
        />
      </FieldRow>
    </LoadRow>
    <p v-if="!analysis.loads?.length" class="muted">None.</p>
  </PanelSection>
</template>
