<script setup lang="ts">
import { computed, ref } from 'vue';
import { call } from '../ipc/client';
import { useRequest } from '../ipc/request';
import { useProject } from '../project/store';
import RequestState from '../results/RequestState.vue';
import DataTable from '../ui/DataTable.vue';
import EmptyState from '../ui/EmptyState.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { useLab } from './store';

const store = useProject();
const lab = useLab();
const answer = useRequest(
  () => ({ project: lab.inputs!, file: store.file, analysis: lab.analysis?.id ?? '', ...lab.byHand }),
  (request) => call('lab.steps', request),
);

const isLarger = computed(() => (store.preview?.periods.length ?? 0) > 1);

const chosen = ref<number>();
/** Until the user chooses, the first step that needs more than one iteration. */
const selected = computed(() => {
  const iterations = answer.value?.iterations;
  return (
    iterations &&
    Math.min(
      iterations.length - 1,
      chosen.value ??
        Math.max(
          1,
          iterations.findIndex(({ rows }) => rows.length > 1),
        ),
    )
  );
});
</script>

<template>
  <EmptyState
    v-if="isLarger"
    title="This table is for an oscillator"
    text="The open model has more than one degree of freedom. Start an oscillator from the File menu."
  />
  <RequestState v-else :request="answer">
    <template v-if="answer.value">
      <NoticeBox v-for="warning in answer.value.warnings" :key="warning" kind="warning">{{ warning }}</NoticeBox>
      <div class="equations">
        <p v-for="equation in answer.value.equations" :key="equation">{{ equation }}</p>
      </div>
      <DataTable class="short" v-bind="answer.value.constants" />
      <DataTable class="steps" v-bind="answer.value.steps" :selected="selected" @select="chosen = $event" />
      <template v-if="selected !== undefined">
        <p class="hint">The iterations of step {{ selected }}. Choose a row above to see another’s.</p>
        <DataTable class="short" v-bind="answer.value.iterations![selected]" />
      </template>
    </template>
  </RequestState>
</template>

<style scoped>
.equations {
  white-space: pre-wrap;
}
/* Dense, so that the converged solution stays in view beside the terms. */
.data-table :deep(:is(th, td):not(:last-child)) {
  padding-inline: 4px;
}
.data-table :deep(td) {
  font-size: var(--text-small);
}
.steps {
  flex: 1 1 0;
  min-height: 110px;
}
.short {
  flex: none;
  max-height: 130px;
}
</style>
