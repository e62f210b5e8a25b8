<script setup lang="ts">
import { unitLabel } from '@shared/units';
import { computed, ref } from 'vue';
import { call } from '../ipc/client';
import { useRequest } from '../ipc/request';
import { useProject } from '../project/store';
import LineChart from '../ui/charts/LineChart.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { plainOptions } from '../ui/options';
import SegmentedControl from '../ui/SegmentedControl.vue';
import { usesOf } from './ground';
import { SIGNAL_KINDS } from './kinds';
import { measureFacts, scaleOf, traceChart } from './plots';
import SpectrumPanel from './SpectrumPanel.vue';

const props = defineProps<{ index: number }>();
const store = useProject();
const inG = ref(true);

const signal = computed(() => store.project.signals?.[props.index]);
const sampled = useRequest(
  () => signal.value && { signal: signal.value, units: store.project.units, file: store.file },
  async (request) => request && { request, ...(await call('signal.sample', request)) },
);

const shown = computed(() => {
  if (!sampled.value) return undefined;
  const { request, signal: series, measures } = sampled.value;
  const { units } = request;
  const uses = usesOf(store.project, request.signal.id);
  // A bare number is whatever an analysis takes it for.
  const isAcceleration = series.isAcceleration || uses.includes('ground');
  const scale = isAcceleration
    ? scaleOf('Ground acceleration', 'acceleration', units, inG.value)
    : uses.includes('force')
      ? scaleOf('Force', 'force', units)
      : scaleOf('Value', 'none', units);
  return {
    request,
    isAcceleration,
    warnings: series.warnings,
    unit: unitLabel('acceleration', units),
    trace: traceChart(request.signal.id, series, scale),
    measures: measureFacts(measures, units),
  };
});
</script>

<template>
  <section v-if="signal" class="motion-view" :aria-label="`Signal ${signal.id}`" :aria-busy="sampled.pending">
    <div class="row">
      <span class="muted spacer truncate">{{ SIGNAL_KINDS[signal.type].title }}</span>
      <SegmentedControl
        v-if="shown?.isAcceleration"
        label="Acceleration unit"
        :model-value="inG ? 'g' : shown.unit"
        :options="plainOptions(['g', shown.unit])"
        @update:model-value="inG = $event === 'g'"
      />
    </div>
    <NoticeBox v-for="{ message } in sampled.problems" :key="message" kind="error">{{ message }}</NoticeBox>
    <template v-if="shown">
      <NoticeBox v-for="warning in shown.warnings" :key="warning" kind="warning">{{ warning }}</NoticeBox>
      <LineChart v-bind="shown.trace" zoomable />
      <template v-if="shown.isAcceleration">
        <dl class="measures" role="group" aria-label="Measures">
          <div v-for="[name, text] in shown.measures" :key="name">
            <dt class="hint">{{ name }}</dt>
            <dd>{{ text }}</dd>
          </div>
        </dl>
        <SpectrumPanel :request="shown.request" :in-g="inG" />
      </template>
      <p v-else class="hint">
        This signal has no unit of acceleration. Give it one, or use it as a ground motion, to see its measures and
        spectra.
      </p>
    </template>
  </section>
</template>

<style scoped>
.motion-view {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap);
  height: 100%;
  min-height: 0;
  padding: 10px 14px;
  overflow: auto;
}
.measures {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: var(--gap-small) var(--gap-large);
  padding: 6px 12px;
  border-radius: var(--radius);
  background: var(--surface-panel);
  font-variant-numeric: tabular-nums;
}
</style>
