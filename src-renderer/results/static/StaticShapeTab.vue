<script setup lang="ts">
import { computed } from 'vue';
import DataTable from '../../ui/DataTable.vue';
import DeformedShape from '../fields/DeformedShape.vue';
import { useFields } from '../fields/request';
import LeftOut from '../LeftOut.vue';
import RequestState from '../RequestState.vue';
import { appliedLoads, valueTable, type StaticRun } from './statics';

const props = defineProps<{ run: StaticRun }>();
const request = useFields(() => ({ runId: props.run.id }));
const table = computed(() => valueTable(props.run));
const loads = computed(() => appliedLoads(props.run));
</script>

<template>
  <DataTable v-if="table.rows.length > 0" class="values" label="Outputs" v-bind="table" />
  <LeftOut :run="run" />
  <RequestState :request="request">
    <DeformedShape
      v-if="request.value"
      label="Deformed shape"
      :project="run.inputs"
      :displacement="request.value.fields.displacement"
      :loads="loads"
    />
  </RequestState>
</template>

<style scoped>
.values {
  flex: none;
  max-height: 26%;
}
</style>
