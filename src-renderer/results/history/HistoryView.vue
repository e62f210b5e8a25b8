<script setup lang="ts">
import { computed, type Component } from 'vue';
import SelectField from '../../ui/SelectField.vue';
import TabBar from '../../ui/TabBar.vue';
import { useRuns } from '../runs';
import { useViewing } from '../viewing';
import EnergyTab from './EnergyTab.vue';
import { isHistoryRun, type HistoryRun } from './histories';
import HistoriesTab from './HistoriesTab.vue';
import StoreysTab from './StoreysTab.vue';

const props = defineProps<{ run: HistoryRun }>();
const runs = useRuns();
const viewing = useViewing();

const tabs = computed<{ value: string; label: string; view: Component }[]>(() => [
  { value: 'histories', label: 'Histories', view: HistoriesTab },
  ...(props.run.result.storeys ? [{ value: 'storeys', label: 'Storeys', view: StoreysTab }] : []),
  { value: 'energy', label: 'Energy', view: EnergyTab },
]);
const tab = computed(() => tabs.value.find(({ value }) => value === viewing.tab) ?? tabs.value[0]);

const others = computed(() => runs.runs.filter(isHistoryRun).filter(({ id }) => id !== props.run.id));
const other = computed(() => others.value.find(({ label }) => label === viewing.overlay));
const overlays = computed(() => [
  { value: '', label: 'None' },
  ...others.value.map(({ label, outdated }) => ({ value: label, label: outdated ? `${label}, outdated` : label })),
]);
</script>

<template>
  <TabBar :model-value="tab.value" :options="tabs" label="Result views" @update:model-value="viewing.tab = $event">
    <span v-if="others.length > 0" class="muted">Overlay</span>
    <SelectField
      v-if="others.length > 0"
      class="overlay"
      label="Overlay"
      :model-value="other?.label ?? ''"
      :options="overlays"
      @update:model-value="viewing.overlay = $event"
    />
  </TabBar>
  <component :is="tab.view" :run="run" :other="other" />
</template>

<style scoped>
.overlay {
  width: 230px;
}
</style>
