<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import { computed } from 'vue';
import { bound } from '../analyses/editing';
import { UNIT_OPTIONS } from '../motions/fields/units';
import { useProject } from '../project/store';
import NameField from '../shell/NameField.vue';
import FieldRow from '../ui/FieldRow.vue';
import PanelSection from '../ui/PanelSection.vue';
import ProjectNumber from '../ui/ProjectNumber.vue';
import SelectField from '../ui/SelectField.vue';
import EurocodeFields from './EurocodeFields.vue';
import { SPECTRUM_TITLES } from './new-spectrum';

const props = defineProps<{ index: number }>();
const store = useProject();
const spectrum = computed(() => store.project.spectra?.[props.index]);
const at = (field: string): FieldPath => ['spectra', props.index, field];

/** The grid shows a table in g or in the project's units, so those are the two to type in. */
const unitsBeside = (own: string): typeof UNIT_OPTIONS =>
  UNIT_OPTIONS.filter(({ value }) => ['g', `${store.project.units.length}/s2`, own].includes(value));
</script>

<template>
  <PanelSection v-if="spectrum" :title="SPECTRUM_TITLES[spectrum.type]">
    <NameField :item="{ kind: 'spectrum', index }" />
    <EurocodeFields v-if="spectrum.type === 'eurocode-8'" :spectrum="spectrum" :index="index" />
    <template v-else-if="spectrum.type === 'asce-7'">
      <ProjectNumber label="SDS" hint="At short periods." :path="at('SDS')" shown-as="g" />
      <ProjectNumber label="SD1" hint="At 1 s." :path="at('SD1')" shown-as="g" />
      <ProjectNumber label="TL" hint="The long-period transition." :path="at('TL')" dimension="time" />
      <p class="hint">The two-period spectrum, at 5% damping. Paste a multi-period spectrum as a table.</p>
    </template>
    <template v-else>
      <FieldRow label="Unit" hint="What the values are in. Changing it does not convert them.">
        <SelectField v-bind="bound('Change unit', at('unit'), spectrum.unit)" :options="unitsBeside(spectrum.unit)" />
      </FieldRow>
      <ProjectNumber
        label="Damping"
        hint="What the table is for. Records are compared with it at this damping."
        :path="at('damping')"
        shown-as="%"
        optional
        placeholder="5"
      />
    </template>
  </PanelSection>
</template>
