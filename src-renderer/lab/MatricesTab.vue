<script setup lang="ts">
import { computed, ref } from 'vue';
import { call } from '../ipc/client';
import { useRequest } from '../ipc/request';
import { useProject } from '../project/store';
import RequestState from '../results/RequestState.vue';
import DataTable from '../ui/DataTable.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';

const store = useProject();
const answer = useRequest(
  () => ({ ...store.project, signals: [], outputs: [], analyses: [] }),
  (project) => call('lab.matrices', { project }),
);
const chosen = ref(0);
const options = computed(() => answer.value?.map(({ label }, value) => ({ value, label: label.split(',')[0] })) ?? []);
const table = computed(() => answer.value?.[chosen.value] ?? answer.value?.[0]);
</script>

<template>
  <RequestState :request="answer">
    <template v-if="table">
      <div class="row">
        <SegmentedControl v-model="chosen" :options="options" label="Matrix" />
        <strong>{{ table.label }}</strong>
      </div>
      <DataTable v-bind="table" />
      <p class="hint">
        Of the free dofs, with each law’s initial stiffness and all linear damping. A rotation’s row and column each add
        a length to the unit. Shapes have φᵀMφ = 1, so ΦᵀKΦ holds ω² and ΦᵀCΦ holds 2ζω.
      </p>
    </template>
  </RequestState>
</template>
