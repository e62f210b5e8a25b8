<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import { DEFAULT_SUITE_SHARE } from '@shared/project/targets';
import { computed } from 'vue';
import { bound, setField } from '../analyses/editing';
import { isMotion } from '../analyses/new-analysis';
import { useProject } from '../project/store';
import NameField from '../shell/NameField.vue';
import PeriodRange from '../spectra/PeriodRange.vue';
import AppButton from '../ui/AppButton.vue';
import CheckBox from '../ui/CheckBox.vue';
import FieldMessage from '../ui/FieldMessage.vue';
import FieldRow from '../ui/FieldRow.vue';
import { plainOptions } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import ProjectNumber from '../ui/ProjectNumber.vue';
import SelectField from '../ui/SelectField.vue';

const props = defineProps<{ index: number }>();
const store = useProject();
const suite = computed(() => store.project.suites?.[props.index]);
const at = (field: string): FieldPath => ['suites', props.index, field];

const targets = computed(() => [
  { value: undefined, label: 'None' },
  ...plainOptions(store.project.spectra?.map(({ id }) => id) ?? []),
]);
const motions = computed(() => store.project.signals?.filter(isMotion).map(({ id }) => id) ?? []);
/** A member that has been deleted stays listed until it is taken out. */
const offered = computed(() => [...new Set([...motions.value, ...(suite.value?.signals ?? [])])]);

const setMotions = (ids: string[]): void => setField('Choose motions', at('signals'), ids);

function include(id: string, isIn: boolean): void {
  setMotions(offered.value.filter((other) => (other === id ? isIn : suite.value!.signals.includes(other))));
}
</script>

<template>
  <template v-if="suite">
    <PanelSection title="Suite">
      <NameField :item="{ kind: 'suite', index }" />
      <FieldRow label="Target">
        <SelectField v-bind="bound('Change target', at('target'), suite.target)" :options="targets" />
      </FieldRow>
      <PeriodRange v-bind="bound('Change periods', at('periods'), suite.periods)" />
      <ProjectNumber
        label="Least share"
        hint="Of the target, which the mean must reach at every period of the range."
        :path="at('share')"
        shown-as="%"
        optional
        :placeholder="String(100 * DEFAULT_SUITE_SHARE)"
      />
    </PanelSection>
    <PanelSection :title="`Motions: ${suite.signals.length} of ${offered.length}`">
      <template #actions>
        <AppButton variant="quiet" @click="setMotions(motions)">All</AppButton>
        <AppButton variant="quiet" @click="setMotions([])">None</AppButton>
      </template>
      <FieldMessage :problem="store.problemsAt(at('signals'))[0]?.message" />
      <CheckBox
        v-for="id in offered"
        :key="id"
        class="motion"
        :label="id"
        :model-value="suite.signals.includes(id)"
        @update:model-value="include(id, $event)"
      />
    </PanelSection>
  </template>
</template>

<style scoped>
.motion {
  overflow-wrap: anywhere;
  white-space: normal;
}
</style>
