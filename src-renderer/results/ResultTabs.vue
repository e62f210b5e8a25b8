<script setup lang="ts">
import { computed, watch, type Component } from 'vue';
import NoticeBox from '../ui/NoticeBox.vue';
import SelectField from '../ui/SelectField.vue';
import TabBar from '../ui/TabBar.vue';
import { analysisOf, collapseOf, type Run } from '@shared/presentation/results/run';
import { useRuns } from './runs';
import { useViewing } from './viewing';

export interface ResultTab {
  label: string;
  /** Takes the `run` prop. */
  view: Component;
  /** The view also takes `other`: a run of the same type to set beside it. */
  overlays?: boolean;
}

const MOST_ROOMY_TABS = 6;

/** A tab that this run lacks is given as undefined. */
const props = defineProps<{ run: Run; tabs: (ResultTab | undefined)[] }>();
const runs = useRuns();
const viewing = useViewing();

const shown = computed(() => props.tabs.filter((tab) => tab !== undefined));
const tab = computed(() => shown.value.find(({ label }) => label === viewing.tab) ?? shown.value[0]);

const others = computed(() =>
  [runs.elasticOf(props.run.id) ?? [], runs.runs]
    .flat()
    .filter(
      (run) => run.status === 'done' && run.id !== props.run.id && analysisOf(run).type === analysisOf(props.run).type,
    ),
);
const other = computed(() => others.value.find(({ label }) => label === viewing.overlay));
const overlays = computed(() => [
  { value: '', label: shown.value.length > MOST_ROOMY_TABS ? 'No overlay' : 'None' },
  ...others.value.map(({ label, outdated }) => ({ value: label, label: outdated ? `${label}, outdated` : label })),
]);

// An elastic overlay that has just been asked for must show, so a tab that has none gives way to the first.
watch(other, (now) => {
  if (now?.elasticOf && !tab.value.overlays) viewing.tab = shown.value[0].label;
});
</script>

<template>
  <TabBar
    class="result-tabs"
    :class="{ many: shown.length > MOST_ROOMY_TABS }"
    :model-value="tab.label"
    :options="shown.map(({ label }) => ({ value: label, label }))"
    label="Result views"
    @update:model-value="viewing.tab = $event"
  >
    <template v-if="tab.overlays && others.length > 0">
      <span class="muted caption">Overlay</span>
      <SelectField
        class="overlay"
        label="Overlay"
        :model-value="other?.label ?? ''"
        :options="overlays"
        @update:model-value="viewing.overlay = $event"
      />
    </template>
  </TabBar>
  <NoticeBox v-if="tab.overlays && other && collapseOf(other)" kind="warning">
    The overlay "{{ other.label }}" passed its drift limit, and has values only up to there.
  </NoticeBox>
  <component :is="tab.view" :run="run" v-bind="tab.overlays ? { other } : {}" />
</template>

<style scoped>
.result-tabs {
  flex-wrap: wrap;
}
.many :deep(.tab) {
  padding: 0 8px;
}
.many .caption {
  display: none;
}
.many :deep(.overlay) {
  width: 150px;
}
.overlay {
  width: 180px;
}
</style>
