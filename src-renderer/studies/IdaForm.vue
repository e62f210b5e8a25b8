<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { formatPercent } from '@shared/format';
import type { FieldPath } from '@shared/problems';
import { DEFAULT_COLLAPSE_DRIFT } from '@shared/project/analyses';
import { DEFAULT_RESOLUTION, type Ida } from '@shared/project/studies';
import { baseOf } from '@shared/project/variations';
import { computed } from 'vue';
import { addRow, bound, removeRow } from '../analyses/editing';
import { uniqueId } from '../project/names';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import { optionsOf } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import ProjectNumber from '../ui/ProjectNumber.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import SuiteStudyForm from './SuiteStudyForm.vue';

const MEASURES = optionsOf({ sa: 'Sa at 5% damping', pga: 'PGA', factor: 'Scale factor' });

const props = defineProps<{ analysis: Ida; index: number }>();
const store = useProject();
const at = (...fields: FieldPath): FieldPath => ['analyses', props.index, ...fields];
const intensity = computed(() =>
  props.analysis.measure === 'factor' ? {} : ({ dimension: 'acceleration', shownAs: 'g' } as const),
);
const collapse = computed(() => {
  const base = baseOf(store.project, props.analysis);
  return formatPercent((base?.type === 'time-history' && base.collapseDrift) || DEFAULT_COLLAPSE_DRIFT, 4);
});
const addLimitState = (): void =>
  addRow('limit state', at('limitStates'), { id: uniqueId('Limit state', props.analysis.limitStates), drift: 0.02 });
</script>

<template>
  <SuiteStudyForm :analysis="analysis" :index="index" />
  <PanelSection title="Scaling">
    <FieldRow label="Intensity measure"
      ><SelectField v-bind="bound('Change the measure', at('measure'), analysis.measure)" :options="MEASURES"
    /></FieldRow>
    <ProjectNumber
      v-if="analysis.measure === 'sa'"
      label="Period"
      :path="at('period')"
      dimension="time"
      optional
      placeholder="First mode"
    />
    <ProjectNumber label="Step" :path="at('step')" v-bind="intensity" />
    <ProjectNumber
      label="Up to"
      :path="at('most')"
      v-bind="intensity"
      hint="Each motion stops sooner if the structure collapses."
    />
    <ProjectNumber
      label="Collapse to within"
      :path="at('resolution')"
      shown-as="%"
      optional
      :placeholder="String(100 * DEFAULT_RESOLUTION)"
    />
  </PanelSection>
  <PanelSection title="Limit states">
    <div v-for="(state, k) in analysis.limitStates" :key="k" class="row">
      <TextField
        v-bind="bound('Rename a limit state', at('limitStates', k, 'id'), state.id)"
        class="spacer"
        :label="`Name of limit state ${k + 1}`"
      />
      <NumberField
        v-bind="bound('Change a limit state', at('limitStates', k, 'drift'), state.drift)"
        shown-as="%"
        :label="`Drift ratio of limit state ${k + 1}`"
      />
      <AppButton
        variant="quiet"
        :icon="X"
        :label="`Remove limit state ${k + 1}`"
        @click="removeRow('limit state', at('limitStates'), k)"
      />
    </div>
    <div><AppButton :icon="Plus" @click="addLimitState">Add limit state</AppButton></div>
    <p class="hint">
      Each is a storey drift ratio, and gets a fragility curve. So does collapse, at {{ collapse }}, which the time
      history sets.
    </p>
  </PanelSection>
</template>
