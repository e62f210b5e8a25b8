<script setup lang="ts">
import { Download } from '@lucide/vue';
import { unitLabel } from '@shared/units';
import { computed, ref, type Component } from 'vue';
import { useRequest } from '../ipc/request';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import LineChart from '../ui/charts/LineChart.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { plainOptions } from '../ui/options';
import SegmentedControl from '../ui/SegmentedControl.vue';
import TabBar from '../ui/TabBar.vue';
import ExportMotion from './export/ExportMotion.vue';
import { usesOf } from './ground';
import { requestWith, sample } from './motion';
import { scaleOf } from '@shared/presentation/motions/traces';
import { removeDrift } from './processing/steps';
import { signalRequest } from './request';
import ElasticTab from './tabs/ElasticTab.vue';
import FourierTab from './tabs/FourierTab.vue';
import { overlaidChart } from './tabs/histories';
import HistoriesTab from './tabs/HistoriesTab.vue';
import InelasticTab from './tabs/InelasticTab.vue';
import MeasuresTab from './tabs/MeasuresTab.vue';
import RotatedTab from './tabs/RotatedTab.vue';
import TargetTab from './tabs/TargetTab.vue';
import { useMotionViewing } from './viewing';

const TABS: Record<string, Component> = {
  Histories: HistoriesTab,
  Measures: MeasuresTab,
  Spectra: ElasticTab,
  Fourier: FourierTab,
  RotD: RotatedTab,
  Inelastic: InelasticTab,
  Target: TargetTab,
};

const props = defineProps<{ index: number }>();
const store = useProject();
const viewing = useMotionViewing();
const exporting = ref(false);
const correcting = ref(false);

const signal = computed(() => store.project.signals?.[props.index]);
const processed = useRequest(
  () => signal.value && signalRequest(store.project, signal.value, store.file),
  async (request) => request && sample(request),
);
const unprocessed = useRequest(
  () => (signal.value?.processing?.length ? requestWith(store.project, signal.value, [], store.file) : undefined),
  async (request) => request && sample(request),
);

/** While a step has a problem the original shows alone, so that there is something to choose its values by. */
const shown = computed(() => {
  const motion = processed.value ?? unprocessed.value;
  return motion && { motion, original: motion.request.signal.processing?.length ? unprocessed.value : undefined };
});
const uses = computed(() => usesOf(store.project, signal.value?.id ?? ''));
/** A bare number is whatever an analysis takes it for. */
const isAcceleration = computed(() => shown.value?.motion.signal.isAcceleration || uses.value.includes('ground'));
const unit = computed(() => unitLabel('acceleration', store.project.units));

const plainTrace = computed(() => {
  if (!shown.value) return undefined;
  const { units } = shown.value.motion.request;
  const scale = uses.value.includes('force') ? scaleOf('Force', 'force', units) : scaleOf('Value', 'none', units);
  return overlaidChart('Trace', shown.value, (of) => of.signal.values, scale);
});

async function correct(): Promise<void> {
  correcting.value = true;
  await removeDrift(signal.value!);
  correcting.value = false;
}
</script>

<template>
  <section v-if="signal" class="motion-view" :aria-label="`Signal ${signal.id}`">
    <TabBar
      v-if="isAcceleration"
      v-model="viewing.tab"
      label="Views of the motion"
      :options="plainOptions(Object.keys(TABS))"
    >
      <SegmentedControl
        label="Acceleration unit"
        :model-value="viewing.inG ? 'g' : unit"
        :options="plainOptions(['g', unit])"
        @update:model-value="viewing.inG = $event === 'g'"
      />
      <AppButton :icon="Download" :disabled="processed.pending || !processed.value" @click="exporting = true">
        Export record
      </AppButton>
    </TabBar>
    <NoticeBox v-for="{ message } in processed.problems" :key="message" kind="error">
      {{ message }} <template v-if="shown">Until then, this shows the original.</template>
    </NoticeBox>
    <div v-if="shown" class="content" :aria-busy="processed.pending">
      <NoticeBox v-for="warning in shown.motion.signal.warnings" :key="warning" kind="warning">{{ warning }}</NoticeBox>
      <template v-if="isAcceleration">
        <NoticeBox v-for="warning in processed.value?.drift" :key="warning" kind="warning">
          {{ warning }}
          <template #actions>
            <AppButton :disabled="correcting || processed.pending" @click="correct">Correct baseline</AppButton>
          </template>
        </NoticeBox>
        <component :is="TABS[viewing.tab]" v-bind="shown" :index="index" />
      </template>
      <template v-else>
        <LineChart v-bind="plainTrace!" zoomable />
        <p class="hint">
          This signal has no unit of acceleration. Give it one, or use it as a ground motion, to see its measures and
          spectra.
        </p>
      </template>
    </div>
    <ExportMotion v-if="exporting && processed.value" :motion="processed.value" @close="exporting = false" />
  </section>
</template>

<style scoped>
.motion-view,
.content {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap);
}
.motion-view {
  padding: 4px 14px 8px;
}
.tab-bar {
  flex-wrap: wrap;
}
.tab-bar :deep(.tab) {
  padding: 0 9px;
}
</style>
