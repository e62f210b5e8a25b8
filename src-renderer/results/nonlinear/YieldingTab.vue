<script setup lang="ts">
import { computed } from 'vue';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import EmptyState from '../../ui/EmptyState.vue';
import type { Item } from '../fields/items';
import { useViewing } from '../viewing';
import { stoppedEarly, type NonlinearRun } from '@shared/presentation/results/springs';
import { ductilityChart, yieldEvents, yieldTable } from '@shared/presentation/results/yielding';

const props = defineProps<{ run: NonlinearRun }>();
const viewing = useViewing();

const events = computed(() => yieldEvents(props.run));
const selected = computed(() => events.value.findIndex(({ key }) => key === viewing.part));
const marks = computed(() =>
  events.value.map(({ element, end, order }, row) => ({
    element,
    end,
    text: String(order),
    chosen: row === selected.value,
  })),
);

/** A second click on a beam goes to its other hinge. */
function pick({ kind, id }: Item): void {
  const own = events.value.filter(({ element }) => kind === 'element' && element === id);
  if (own.length > 0) viewing.part = own[(own.findIndex(({ key }) => key === viewing.part) + 1) % own.length].key;
}
</script>

<template>
  <EmptyState
    v-if="events.length === 0"
    :title="stoppedEarly(run) ? 'Nothing had yielded when the run stopped' : 'Nothing yielded'"
    text="No law passed its yield deformation, and no gap closed. A larger load or target would take it further."
  />
  <template v-else>
    <div class="yielding">
      <DataTable
        label="Order of yielding"
        v-bind="yieldTable(run, events)"
        :selected="selected"
        @select="viewing.part = events[$event].key"
      />
      <PlaneDrawing
        v-if="run.inputs.model.kind === 'plane'"
        label="The frame, numbered in the order of yielding"
        :model="run.inputs.model"
        :marks="marks"
        :caption="() => ['Order of yielding']"
        @pick="pick"
      />
      <LineChart v-else v-bind="ductilityChart(run, events)" />
    </div>
    <p class="hint">
      Numbered by first yield, or a gap’s first contact. Those in one step share a number, and one at 0 yielded before
      the first step.
    </p>
  </template>
</template>

<style scoped>
.yielding {
  display: grid;
  flex: 1 1 0;
  grid-template: minmax(0, 1fr) / fit-content(50%) minmax(0, 1fr);
  gap: var(--gap);
  min-height: 240px;
}
</style>
