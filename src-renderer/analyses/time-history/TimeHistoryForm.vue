<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { METHOD_TITLES, type Method } from '@shared/project/methods';
import { signalsUsedBy } from '@shared/project/inputs';
import { firstNonlinear } from '@shared/project/springs';
import { computed } from 'vue';
import GravitySection from '../../model/GravitySection.vue';
import { useProject } from '../../project/store';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import { optionsOf } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import ProjectNumber from '../../ui/ProjectNumber.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SelectField from '../../ui/SelectField.vue';
import { setField } from '../editing';
import ExcitationList from '../loads/ExcitationList.vue';
import InitialConditions from './InitialConditions.vue';
import { METHOD_FORMS } from './methods';
import NonlinearSection from './NonlinearSection.vue';

const USUAL_STEP = 0.01;
const METHODS = (Object.keys(METHOD_FORMS) as Method['name'][]).map((value) => ({
  value,
  label: METHOD_TITLES[value][0].toUpperCase() + METHOD_TITLES[value].slice(1),
}));
const STEPS = optionsOf({ auto: 'Automatic', fixed: 'Fixed' });

const props = defineProps<{ analysis: TimeHistoryAnalysis; index: number }>();
const store = useProject();
const at = (...field: FieldPath): FieldPath => ['analyses', props.index, ...field];
const method = computed(() => METHOD_FORMS[props.analysis.method.name]);
const methods = computed(() => {
  if (!firstNonlinear(store.project.model, props.analysis.elastic)) return METHODS;
  return METHODS.map(({ value, label }) => ({
    value,
    label: METHOD_FORMS[value].linearOnly ? `${label} (linear models only)` : label,
  }));
});

/** The method as a whole, not one of its parameters, is what a nonlinear model refuses. */
const methodProblem = computed(
  () => store.problemsAt(at('method')).find(({ path }) => path.at(-1) === 'method')?.message,
);

function set<Key extends keyof TimeHistoryAnalysis>(label: string, key: Key, value: TimeHistoryAnalysis[Key]): void {
  setField(label, at(key), value);
}

/** A fixed step starts as the finest of the signals' steps, so that it skips no sample. */
function chooseStep(choice: 'auto' | 'fixed'): void {
  const used = store.project.signals?.filter(({ id }) => signalsUsedBy(props.analysis).includes(id)) ?? [];
  const steps = used.flatMap(({ dt }) => dt ?? []);
  set('Change time step', 'dt', choice === 'auto' ? 'auto' : Math.min(USUAL_STEP, ...steps));
}
</script>

<template>
  <ExcitationList :analysis="analysis" :index="index" />
  <PanelSection title="Integration">
    <FieldRow label="Method" :hint="method.about" :problem="methodProblem">
      <SelectField
        :model-value="analysis.method.name"
        :options="methods"
        :path="at('method', 'name')"
        @update:model-value="set('Change method', 'method', METHOD_FORMS[$event].initial)"
      />
    </FieldRow>
    <ProjectNumber
      v-for="{ key, label, hint, fallback } in method.parameters"
      :key="key"
      :label="label"
      :hint="hint"
      :path="at('method', key)"
      :optional="fallback !== undefined"
      :placeholder="fallback?.toString()"
    />
    <FieldRow
      label="Time step"
      :hint="
        analysis.dt === 'auto' ? 'Halves the step until the peaks settle within 1%, and states the error.' : undefined
      "
    >
      <SegmentedControl
        :model-value="analysis.dt === 'auto' ? 'auto' : 'fixed'"
        :options="STEPS"
        @update:model-value="chooseStep"
      />
    </FieldRow>
    <template v-if="analysis.dt !== 'auto'">
      <ProjectNumber label="Step Δt" :path="at('dt')" dimension="time" />
      <FieldRow label="">
        <CheckBox
          label="Estimate the error by running finer steps too"
          :model-value="analysis.estimateError ?? false"
          @update:model-value="set('Change error estimate', 'estimateError', $event || undefined)"
        />
      </FieldRow>
    </template>
    <ProjectNumber
      label="Duration"
      :path="at('duration')"
      dimension="time"
      optional
      placeholder="As long as the longest signal"
    />
    <ProjectNumber
      label="Modes to superpose"
      :path="at('modes')"
      integer
      optional
      placeholder="None: integrate the whole system"
    />
  </PanelSection>
  <NonlinearSection :analysis="analysis" :index="index" />
  <GravitySection explained />
  <InitialConditions :index="index" />
</template>
