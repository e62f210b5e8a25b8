<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { Sweep } from '@shared/project/studies';
import { computed } from 'vue';
import { addRow, bound } from '../analyses/editing';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import FieldRow from '../ui/FieldRow.vue';
import { plainOptions } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import SelectField from '../ui/SelectField.vue';
import { parameterAt, plainAnalyses } from './new-study';
import ParameterFields from './ParameterFields.vue';
import { variableNumbers } from './variable-numbers';

const props = defineProps<{ analysis: Sweep; index: number }>();
const store = useProject();
const paths = computed(() => variableNumbers(store.project, props.analysis.analysis));
const unused = computed(() =>
  paths.value.find((path) => props.analysis.parameters.every((parameter) => String(parameter.path) !== String(path))),
);
</script>

<template>
  <PanelSection title="What is repeated">
    <FieldRow label="Analysis">
      <SelectField
        v-bind="bound('Change the analysis', ['analyses', index, 'analysis'], analysis.analysis)"
        :options="plainOptions(plainAnalyses(store.project))"
      />
    </FieldRow>
  </PanelSection>
  <ParameterFields
    v-for="(parameter, k) in analysis.parameters"
    :key="k"
    :parameter="parameter"
    :index="index"
    :place="k"
    :paths="paths"
  />
  <PanelSection v-if="analysis.parameters.length < 2 && unused" title="Second parameter">
    <div>
      <AppButton
        :icon="Plus"
        @click="addRow('parameter', ['analyses', index, 'parameters'], parameterAt(store.project, unused))"
        >Vary another number</AppButton
      >
    </div>
  </PanelSection>
</template>
