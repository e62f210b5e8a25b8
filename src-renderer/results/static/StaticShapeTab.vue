<script setup lang="ts">
import { computed } from 'vue';
import DataTable from '../../ui/DataTable.vue';
import { useFields } from '../fields/request';
import ShapeChart from '../fields/ShapeChart.vue';
import LeftOut from '../LeftOut.vue';
import RequestState from '../RequestState.vue';
import StoredStage from '../stage/StoredStage.vue';
import { appliedLoads, valueTable, type StaticRun } from '@shared/presentation/results/statics';

const props = defineProps<{ run: StaticRun }>();
const rows = props.run.inputs.model.kind === 'matrices' ? useFields(() => ({ runId: props.run.id })) : undefined;
const table = computed(() => valueTable(props.run));
const loads = computed(() => appliedLoads(props.run));
</script>

<template>
  <DataTable v-if="table.rows.length > 0" class="values" label="Outputs" v-bind="table" />
  <LeftOut :run="run" />
  <RequestState v-if="rows" :request="rows">
    <ShapeChart
      v-if="rows.value"
      label="Deformed shape"
      :project="run.inputs"
      :displacement="rows.value.fields.displacement"
    />
  </RequestState>
  <StoredStage v-else :run="run" :loads="loads" />
</template>

<style scoped>
.values {
  flex: none;
  max-height: 20%;
}
</style>
