<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { firstNonlinear, springName } from '@shared/project/springs';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import { optionsOf } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import SelectField from '../../ui/SelectField.vue';
import CollapseDrift from '../CollapseDrift.vue';
import { setField } from '../editing';

const ITERATIONS = optionsOf({ newton: 'Newton', 'modified-newton': 'Modified Newton' });

const props = defineProps<{ analysis: TimeHistoryAnalysis; index: number }>();
const store = useProject();
const at = (field: keyof TimeHistoryAnalysis): FieldPath => ['analyses', props.index, field];
const cause = computed(() => {
  const spring = firstNonlinear(store.project.model);
  return spring && springName(store.project.model, spring);
});
</script>

<template>
  <PanelSection v-if="cause || analysis.collapseDrift !== undefined" title="Nonlinear response">
    <template v-if="cause">
      <p class="muted">
        This model is nonlinear, starting with {{ cause }}. Piecewise exact, Wilson θ and modal superposition hold for
        linear models only.
      </p>
      <FieldRow
        v-if="analysis.method.name !== 'central-difference'"
        label="Iteration"
        hint="Modified Newton renews the tangent less often, and takes more iterations to the same answer."
      >
        <SelectField
          :model-value="analysis.iteration?.method ?? 'newton'"
          :options="ITERATIONS"
          :path="at('iteration')"
          @update:model-value="setField('Change iteration', at('iteration'), { method: $event })"
        />
      </FieldRow>
      <FieldRow label="" hint="Nothing yields. Gaps and power-law dampers stay as they are.">
        <CheckBox
          label="Keep elastic"
          :model-value="analysis.elastic ?? false"
          @update:model-value="setField('Change keep elastic', at('elastic'), $event || undefined)"
        />
      </FieldRow>
    </template>
    <CollapseDrift :limit="analysis.collapseDrift" :index="index" />
  </PanelSection>
</template>
