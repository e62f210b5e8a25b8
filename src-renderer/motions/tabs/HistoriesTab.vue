<script setup lang="ts">
import { computed, ref } from 'vue';
import LineChart from '../../ui/charts/LineChart.vue';
import { WHOLE } from '../../ui/charts/zoom';
import type { MotionTabProps } from '../motion';
import { measureFacts, scaleOf } from '@shared/presentation/motions/traces';
import { useMotionViewing } from '../viewing';
import { overlaidChart } from './histories';

const props = defineProps<MotionTabProps>();
const viewing = useMotionViewing();
const zoom = ref(WHOLE);
const units = computed(() => props.motion.request.units);

const charts = computed(() => [
  overlaidChart(
    'Trace',
    props,
    ({ signal }) => signal.values,
    scaleOf('Acceleration', 'acceleration', units.value, viewing.inG),
  ),
  overlaidChart('Velocity', props, (of) => of.kinematics.velocity, scaleOf('Velocity', 'velocity', units.value)),
  overlaidChart(
    'Displacement',
    props,
    (of) => of.kinematics.displacement,
    scaleOf('Displacement', 'length', units.value),
  ),
]);
</script>

<template>
  <dl class="measures" role="group" aria-label="Measures">
    <div v-for="[name, text] in measureFacts(motion.measures, units)" :key="name">
      <dt class="hint">{{ name }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
  <div class="stack">
    <LineChart v-for="chart in charts" :key="chart.label" v-model:zoom="zoom" v-bind="chart" zoomable />
  </div>
</template>

<style scoped>
.measures {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: var(--gap-small) var(--gap-large);
  padding: 4px 12px;
  border-radius: var(--radius);
  background: var(--surface-panel);
  font-variant-numeric: tabular-nums;
}
.stack {
  display: flex;
  flex: 1;
  flex-direction: column;
}
.stack > .line-chart {
  min-height: 155px;
}
/* The charts share their time axis, so only the last shows its title. */
.stack > .line-chart:not(:last-child) {
  margin-bottom: -18px;
  clip-path: inset(0 0 18px);
}
</style>
