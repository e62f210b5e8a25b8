<script setup lang="ts">
import { eurocodeParameters } from '@shared/design-spectra';
import type { FieldPath } from '@shared/problems';
import type { EurocodeSpectrum } from '@shared/project/targets';
import { computed } from 'vue';
import { bound, setField } from '../analyses/editing';
import FieldRow from '../ui/FieldRow.vue';
import { optionsOf } from '../ui/options';
import ProjectNumber from '../ui/ProjectNumber.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import SelectField from '../ui/SelectField.vue';

const KINDS = optionsOf({ elastic: 'Elastic', design: 'Design' });
const GROUNDS = optionsOf({
  A: 'A: rock',
  B: 'B: very dense soil',
  C: 'C: dense or stiff soil',
  D: 'D: loose or soft soil',
  E: 'E: alluvium on rock',
});
const SHAPES = [
  { value: 1, label: '1: Ms above 5.5' },
  { value: 2, label: '2: Ms up to 5.5' },
];
/** What the code allows any structure of low ductility. */
const LEAST_Q = 1.5;

const props = defineProps<{ spectrum: EurocodeSpectrum; index: number }>();
const at = (field: string): FieldPath => ['spectra', props.index, field];
const recommended = computed(() => {
  const { id, type, ag, ground, shape } = props.spectrum;
  return eurocodeParameters({ id, type, ag, ground, shape });
});
</script>

<template>
  <FieldRow label="Kind">
    <SegmentedControl
      :model-value="spectrum.q === undefined ? 'elastic' : 'design'"
      :options="KINDS"
      @update:model-value="setField('Change kind', at('q'), $event === 'design' ? LEAST_Q : undefined)"
    />
  </FieldRow>
  <ProjectNumber label="ag" hint="On rock, with the importance factor." :path="at('ag')" shown-as="g" />
  <FieldRow label="Ground">
    <SelectField v-bind="bound('Change ground', at('ground'), spectrum.ground)" :options="GROUNDS" />
  </FieldRow>
  <FieldRow label="Type">
    <SelectField v-bind="bound<number>('Change type', at('shape'), spectrum.shape)" :options="SHAPES" />
  </FieldRow>
  <ProjectNumber v-if="spectrum.q !== undefined" label="Behaviour q" :path="at('q')" />
  <ProjectNumber
    label="Damping"
    :hint="spectrum.q === undefined ? undefined : 'Of the elastic spectrum only: q allows for damping.'"
    :path="at('damping')"
    shown-as="%"
    optional
    placeholder="5"
  />
  <p class="hint">The recommended values apply until you type those of a national annex.</p>
  <ProjectNumber label="Soil factor S" :path="at('S')" optional :placeholder="String(recommended.S)" />
  <ProjectNumber
    v-for="corner in ['TB', 'TC', 'TD'] as const"
    :key="corner"
    :label="corner"
    :path="at(corner)"
    dimension="time"
    optional
    :placeholder="String(recommended[corner])"
  />
  <ProjectNumber
    v-if="spectrum.q !== undefined || spectrum.beta !== undefined"
    label="Lower bound β"
    :path="at('beta')"
    optional
    :placeholder="String(recommended.beta)"
  />
</template>
