<script setup lang="ts">
import { computed, type Component } from 'vue';
import SelectField from '../ui/SelectField.vue';
import TabBar from '../ui/TabBar.vue';
import { analysisOf, type Run } from './run';
import { useRuns } from './runs';
import { useViewing } from './viewing';

export interface ResultTab {
  label: string;
  /** Takes the `run` prop. */
  view: Component;
  /** The view also takes `other`: a run of the same type to set beside it. */
  overlays?: boolean;
}

/** A tab that this run lacks is given as undefined. */
const props = defineProps<{ run: Run; tabs: (ResultTab | undefined)[] }>();
const runs = useRuns();
const viewing = useViewing();

const shown = computed(() => props.tabs.filter((tab) => tab !== undefined));
const tab = computed(() => shown.value.find(({ label }) => label === viewing.tab) ?? shown.value[0]);

const others = computed(() =>
  runs.runs.filter(
    (run) => run.status === 'done' && run.id !== props.run.id && analysisOf(run).type === analysisOf(props.run).type,
  ),
);
const other = computed(() => others.value.find(({ label }) => label === viewing.overlay));
const overlays = computed(() => [
  { value: '', label: 'None' },
  ...others.value.map(({ label, outdated }) => ({ value: label, label: outdated ? `${label}, outdated` : label })),
]);
</script>

<template>
  <TabBar
    :model-value="tab.label"
    :options="shown.map(({ label }) => ({ value: label, label }))"
    label="Result views"
    @update:model-value="viewing.tab = $event"
  >
    <template v-if="tab.overlays && others.length > 0">
      <span class="muted">Overlay</span>
      <SelectField
        class="overlay"
        label="Overlay"
        :model-value="other?.label ?? ''"
        :options="overlays"
        @update:model-value="viewing.overlay = $event"
      />
    </template>
  </TabBar>
  <component :is="tab.view" :run="run" v-bind="tab.overlays ? { other } : {}" />
</template>

<style scoped>
.overlay {
  width: 180px;
}
</style>
