<script setup lang="ts">
import { withFactor } from '@shared/project/processing';
import { computed, ref } from 'vue';
import { useRequest } from '../../ipc/request';
import { useProject } from '../../project/store';
import NeedsSpectrum from '../../spectra/NeedsSpectrum.vue';
import PeriodRange from '../../spectra/PeriodRange.vue';
import { usualPeriods } from '../../spectra/periods';
import AppButton from '../../ui/AppButton.vue';
import type { Range } from '@shared/presentation/charts/chart';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import { plainOptions } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import type { MotionTabProps } from '../motion';
import PlotFrame from '../PlotFrame.vue';
import { setSteps } from '../processing/steps';
import { useMotionViewing } from '../viewing';
import { askTarget } from './target';

const props = defineProps<MotionTabProps>();
const store = useProject();
const viewing = useMotionViewing();
const chosenHere = ref<typeof viewing.aim>();

const signal = computed(() => store.project.signals![props.index]);
const steps = computed(() => signal.value.processing ?? []);
const spectra = computed(() => store.project.spectra ?? []);
const aim = computed(() => chosenHere.value ?? steps.value.findLast((step) => step.type === 'match') ?? viewing.aim);
const target = computed(() => spectra.value.find(({ id }) => id === aim.value?.target) ?? spectra.value.at(0));
const periods = computed((): Range => [...(aim.value?.periods ?? usualPeriods(store.preview))]);

function choose(change: { target?: string; periods?: Range }): void {
  chosenHere.value = viewing.aim = { target: target.value!.id, periods: periods.value, ...change };
}

const answer = useRequest(
  () =>
    target.value && {
      request: props.motion.request,
      before: props.original?.request,
      target: target.value,
      periods: periods.value,
      inG: viewing.inG,
      log: viewing.logPeriods,
    },
  async (question) => question && askTarget(question),
);
/** A factor holds only for the steps that it was found for. */
const isCurrent = computed(() => !answer.pending && props.motion.request.signal === signal.value);

/** Matching again replaces a last step that matched already. */
function match(): void {
  const kept = steps.value.at(-1)?.type === 'match' ? steps.value.slice(0, -1) : steps.value;
  setSteps('Match to target', props.index, [
    ...kept,
    { type: 'match', target: target.value!.id, periods: periods.value },
  ]);
  chosenHere.value = undefined;
}
</script>

<template>
  <NeedsSpectrum v-if="!target" text="Add one to scale or match this record to it." />
  <PlotFrame v-else :request="answer" :name="signal.id">
    <FieldRow label="Target">
      <SelectField
        :model-value="target.id"
        :options="plainOptions(spectra.map(({ id }) => id))"
        @update:model-value="choose({ target: $event })"
      />
    </FieldRow>
    <PeriodRange :model-value="periods" @update:model-value="choose({ periods: $event })" />
    <CheckBox v-model="viewing.logPeriods" label="Log period" />
    <template #above>
      <NoticeBox v-if="answer.value" :kind="answer.value.verdict" :aria-busy="!isCurrent">
        {{ answer.value.summary }}
        <template #actions>
          <AppButton
            :disabled="!isCurrent || answer.value.factor === 1"
            title="The factor that brings the spectrum nearest to the target over the range"
            @click="setSteps('Scale to target', index, withFactor(steps, answer.value.factor))"
          >
            Scale by {{ answer.value.factor }}
          </AppButton>
          <AppButton title="Adds wavelets until the spectrum follows the target" @click="match">Match</AppButton>
        </template>
      </NoticeBox>
    </template>
  </PlotFrame>
</template>
