<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { FieldPath } from '@shared/problems';
import type { FrequencyResponseAnalysis, HarmonicExcitation, TimeHistoryAnalysis } from '@shared/project/analyses';
import { loadDimension } from '@shared/project/loads';
import { unitLabel, type Dimension } from '@shared/units';
import { computed } from 'vue';
import { kindOf } from '../../model/kinds';
import { usualPlace } from '../../model/outputs/offered';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import FieldMessage from '../../ui/FieldMessage.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { plainOptions } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import SelectField from '../../ui/SelectField.vue';
import { addRow, bound } from '../editing';
import { suitedSignal } from '../new-analysis';
import IdField from './IdField.vue';
import LoadRow from './LoadRow.vue';
import PlaceFields from './PlaceFields.vue';

type Type = HarmonicExcitation['type'];
const TITLES: Record<Type, string> = { ground: 'Ground motion', force: 'Force', 'load-case': 'Load case' };

/** A time history's excitations each follow a signal. Those of a frequency response have an amplitude instead. */
const props = defineProps<{ analysis: TimeHistoryAnalysis | FrequencyResponseAnalysis; index: number }>();
const store = useProject();
const at = (...field: FieldPath): FieldPath => ['analyses', props.index, 'excitations', ...field];
const isHarmonic = computed(() => props.analysis.type === 'frequency-response');
const lacksSignals = computed(() => !isHarmonic.value && !store.project.signals?.length);
const types = computed((): Type[] => [
  'ground',
  'force',
  ...(store.project.loadCases?.length ? ['load-case' as const] : []),
]);
const listProblem = computed(() => store.problemsAt(at()).find(({ path }) => path.length === at().length)?.message);

function add(type: Type): void {
  const { project } = store;
  const signal = isHarmonic.value ? {} : { signal: suitedSignal(project, type === 'ground')!.id };
  const place = {
    ground: { direction: 'x' },
    force: usualPlace(project),
    'load-case': { case: project.loadCases?.[0]?.id },
  };
  addRow('excitation', at(), { type, ...signal, ...place[type] });
}

function dimensionOf(excitation: HarmonicExcitation): Dimension {
  if (excitation.type === 'force') return loadDimension({ type: 'nodal', dof: excitation.dof });
  return excitation.type === 'ground' ? 'acceleration' : 'none';
}

/** Where a signal and a scale do not say by themselves what they come to. */
function meaningOf(excitation: HarmonicExcitation): string | undefined {
  if (excitation.type === 'ground') return undefined;
  if (excitation.type === 'load-case') return 'Signal × scale multiplies the loads';
  return `Signal × scale is in ${unitLabel(dimensionOf(excitation), store.project.units)}`;
}
</script>

<template>
  <PanelSection title="Excitations">
    <template #actions>
      <AppButton v-for="type in types" :key="type" :icon="Plus" :disabled="lacksSignals" @click="add(type)">
        {{ TITLES[type] }}
      </AppButton>
    </template>
    <LoadRow v-for="(excitation, row) in analysis.excitations" :key="row" noun="excitation" :list="at()" :row="row">
      <IdField
        v-if="'signal' in excitation"
        :id="excitation.signal"
        class="wide"
        :label="excitation.type === 'load-case' ? 'Signal' : TITLES[excitation.type]"
        :hint="meaningOf(excitation)"
        :path="at(row, 'signal')"
        :among="store.project.signals"
        stacked
      />
      <span v-else class="kind">{{ TITLES[excitation.type] }}</span>
      <PlaceFields v-if="excitation.type === 'force'" :place="excitation" :path="at(row)" />
      <FieldRow v-else-if="excitation.type === 'ground'" label="Direction" stacked>
        <SelectField
          v-bind="bound('Change direction', at(row, 'direction'), excitation.direction)"
          :options="plainOptions(kindOf(store.project.model).directions)"
        />
      </FieldRow>
      <IdField
        v-else
        :id="excitation.case"
        label="Load case"
        :path="at(row, 'case')"
        :among="store.project.loadCases"
        stacked
      />
      <FieldRow :label="isHarmonic ? 'Amplitude' : 'Scale'" stacked>
        <NumberField
          v-bind="bound('Edit excitation', at(row, 'scale'), excitation.scale)"
          :dimension="isHarmonic ? dimensionOf(excitation) : 'none'"
          optional
          placeholder="1"
        />
      </FieldRow>
    </LoadRow>
    <p v-if="lacksSignals" class="muted">
      The project has no signals yet. Import a record or add a signal, with + beside Motions in the tree.
    </p>
    <p v-else-if="isHarmonic" class="hint">All act in phase. A negative amplitude is in opposite phase.</p>
    <p v-else-if="!analysis.excitations?.length" class="muted">
      None. Add a ground motion or a force, or give initial conditions for free vibration.
    </p>
    <FieldMessage :problem="listProblem" />
  </PanelSection>
</template>

<style scoped>
.kind {
  flex: 1 1 100px;
  margin-top: 31px;
}
</style>
