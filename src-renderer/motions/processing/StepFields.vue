<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import { DEFAULT_FILTER_ORDER, type Step } from '@shared/project/processing';
import { computed } from 'vue';
import { bound, setField } from '../../analyses/editing';
import IdField from '../../analyses/loads/IdField.vue';
import { useProject } from '../../project/store';
import PeriodRange from '../../spectra/PeriodRange.vue';
import FieldRow from '../../ui/FieldRow.vue';
import { optionsOf } from '../../ui/options';
import ProjectNumber from '../../ui/ProjectNumber.vue';
import SelectField from '../../ui/SelectField.vue';

const FITS = optionsOf({ acceleration: 'Acceleration', velocity: 'Velocity', displacement: 'Displacement' });
const PHASES = optionsOf({ zero: 'Zero-phase', causal: 'Causal' });
const SCALINGS = optionsOf({ factor: 'By a factor', pga: 'To a PGA' });
const USUAL_PGA = 0.3;

const props = defineProps<{ step: Step; path: FieldPath; signalId: string }>();
const store = useProject();
const at = (field: string): FieldPath => [...props.path, field];
const seconds = (field: string, placeholder: string): object & { path: FieldPath } =>
  Object.assign({ path: at(field) }, { dimension: 'time', optional: true, placeholder });
const others = computed(() => store.project.signals?.filter(({ id }) => id !== props.signalId));

function scaleBy(way: 'factor' | 'pga'): void {
  setField('Change scaling', props.path, { type: 'scale', [way]: way === 'pga' ? USUAL_PGA : 1 });
}
</script>

<template>
  <template v-if="step.type === 'trim'">
    <ProjectNumber label="From" v-bind="seconds('from', 'The start')" />
    <ProjectNumber label="To" v-bind="seconds('to', 'The end')" />
  </template>
  <template v-else-if="step.type === 'pad'">
    <ProjectNumber label="Zeros before" v-bind="seconds('before', '0')" />
    <ProjectNumber label="Zeros after" v-bind="seconds('after', '0')" />
  </template>
  <template v-else-if="step.type === 'taper'">
    <ProjectNumber label="Fade in" v-bind="seconds('start', '0')" />
    <ProjectNumber label="Fade out" v-bind="seconds('end', '0')" />
  </template>
  <template v-else-if="step.type === 'baseline'">
    <ProjectNumber label="Order" :path="at('order')" integer />
    <FieldRow label="Fitted to">
      <SelectField v-bind="bound('Change fit', at('fit'), step.fit ?? 'acceleration')" :options="FITS" />
    </FieldRow>
  </template>
  <template v-else-if="step.type === 'filter'">
    <ProjectNumber label="High-pass" :path="at('highPass')" dimension="frequency" optional placeholder="None" />
    <ProjectNumber label="Low-pass" :path="at('lowPass')" dimension="frequency" optional placeholder="None" />
    <ProjectNumber label="Order" :path="at('order')" integer optional :placeholder="String(DEFAULT_FILTER_ORDER)" />
    <FieldRow label="Phase">
      <SelectField v-bind="bound('Change phase', at('phase'), step.phase ?? 'zero')" :options="PHASES" />
    </FieldRow>
  </template>
  <ProjectNumber v-else-if="step.type === 'resample'" label="New step" :path="at('dt')" dimension="time" />
  <template v-else-if="step.type === 'scale'">
    <FieldRow label="Scaling">
      <SelectField
        :model-value="step.pga === undefined ? 'factor' : 'pga'"
        :options="SCALINGS"
        @update:model-value="scaleBy"
      />
    </FieldRow>
    <ProjectNumber v-if="step.pga === undefined" label="Factor" :path="at('factor')" />
    <ProjectNumber v-else label="New PGA" :path="at('pga')" shown-as="g" />
  </template>
  <template v-else-if="step.type === 'rotate'">
    <IdField :id="step.with" label="Towards" :path="at('with')" :among="others" />
    <ProjectNumber label="Angle (°)" :path="at('angle')" />
  </template>
  <template v-else>
    <IdField :id="step.target" label="Target" :path="at('target')" :among="store.project.spectra" />
    <PeriodRange v-bind="bound('Change periods', at('periods'), step.periods)" />
  </template>
</template>
