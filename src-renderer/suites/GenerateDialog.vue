<script setup lang="ts">
import { plural } from '@shared/format';
import { computed, ref, shallowRef } from 'vue';
import { useProject } from '../project/store';
import { useSelection } from '../shell/selection';
import NeedsSpectrum from '../spectra/NeedsSpectrum.vue';
import PeriodRange from '../spectra/PeriodRange.vue';
import { usualPeriods } from '../spectra/periods';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import FieldMessage from '../ui/FieldMessage.vue';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import { plainOptions } from '../ui/options';
import { commitFields } from '../ui/pending-edits';
import SelectField from '../ui/SelectField.vue';
import { generateSuite, generationRefusal } from './generate';
import { generatingFor } from './new-suite';

const MOST_MOTIONS = 30;
const USUAL = { count: 7, duration: 20 };
/** A motion lasts at least this many of the longest period, so that the match has room to work. */
const LEAST_CYCLES = 5;

const store = useProject();
const spectra = computed(() => store.project.spectra ?? []);
const chosen = ref(generatingFor.value);
const periods = shallowRef(usualPeriods(store.preview));
const count = ref(USUAL.count);
const duration = ref(Math.max(USUAL.duration, Math.ceil(LEAST_CYCLES * periods.value[1])));
const fields = ref<HTMLElement>();

const target = computed(() => spectra.value.find(({ id }) => id === chosen.value) ?? spectra.value[0]);
const generation = computed(() => ({
  target: target.value,
  periods: periods.value,
  count: count.value,
  duration: duration.value,
}));
const refusal = computed(
  () =>
    store.problemsAt(['spectra', spectra.value.indexOf(target.value)])[0]?.message ??
    generationRefusal(generation.value),
);

function close(): void {
  generatingFor.value = undefined;
}

async function generate(): Promise<void> {
  await commitFields();
  if (refusal.value || fields.value?.querySelector('[aria-invalid="true"]')) return;
  store.edit('Generate motions', (draft) => generateSuite(draft, generation.value));
  useSelection().select({ kind: 'suite', index: store.project.suites!.length - 1 });
  close();
}
</script>

<template>
  <AppDialog
    open
    title="Generate from a target"
    description="Synthetic motions, each from its own seed and matched to the target, and a suite of them. They are not recorded earthquakes."
    :width="520"
    @update:open="close"
  >
    <NeedsSpectrum v-if="!target" text="Add one first, and give it the values of your site." @click="close" />
    <div v-else ref="fields" class="fields">
      <FieldRow label="Target">
        <SelectField
          :model-value="target.id"
          :options="plainOptions(spectra.map(({ id }) => id))"
          @update:model-value="chosen = $event"
        />
      </FieldRow>
      <PeriodRange v-model="periods" />
      <FieldRow label="Motions">
        <NumberField
          v-model="count"
          integer
          :validate="(value) => (value >= 1 && value <= MOST_MOTIONS ? undefined : `Give 1 to ${MOST_MOTIONS}.`)"
        />
      </FieldRow>
      <FieldRow label="Duration"><NumberField v-model="duration" dimension="time" /></FieldRow>
      <FieldMessage :problem="refusal" />
    </div>
    <template v-if="target" #footer>
      <AppButton @click="close">Cancel</AppButton>
      <AppButton variant="primary" @click="generate">Generate {{ plural(count, 'motion') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 6px;
}
</style>
