<script setup lang="ts">
import { CircleSlash, Play } from '@lucide/vue';
import { computed } from 'vue';
import { useProject } from '../project/store';
import { reveal } from './reveal';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { analysisOf, currentPath } from './run';
import { useRuns } from './runs';
import { RESULT_VIEWS } from './views';

const props = defineProps<{ runId: string }>();
const store = useProject();
const runs = useRuns();

const run = computed(() => runs.find(props.runId));
const canRun = computed(() => store.project.analyses?.some(({ id }) => id === run.value?.analysisId));
const problems = computed(() => {
  const shown = run.value;
  if (shown?.result?.status !== 'failed') return [];
  return shown.result.problems.map(({ message, path }) => ({ message, path: currentPath(path, shown, store.project) }));
});
</script>

<template>
  <section v-if="run" class="result-view" :aria-label="`Result of ${run.label}`">
    <header class="row">
      <h2 class="truncate">{{ run.label }}</h2>
      <span class="muted spacer truncate">{{ RESULT_VIEWS[analysisOf(run).type].title }}</span>
      <AppButton
        v-if="canRun && run.status !== 'running'"
        :variant="run.outdated ? 'primary' : 'normal'"
        :icon="Play"
        @click="runs.run(run.analysisId)"
      >
        Run again
      </AppButton>
    </header>
    <NoticeBox v-if="run.outdated && run.status !== 'cancelled'" kind="warning">
      <strong>Outdated.</strong>
      {{
        canRun ? 'The project has changed since this run, which shows it as it was.' : 'Its analysis has been deleted.'
      }}
    </NoticeBox>

    <component :is="RESULT_VIEWS[analysisOf(run).type].view" v-if="run.status === 'done'" :key="run.id" :run="run" />
    <EmptyState v-else-if="run.status === 'running'" title="Running" :text="run.progress.stage">
      <progress :value="run.progress.fraction" aria-label="Progress of this run" />
    </EmptyState>
    <EmptyState
      v-else-if="run.status === 'cancelled'"
      :icon="CircleSlash"
      title="This run was cancelled"
      text="It was stopped before its end, so it has no result."
    />
    <template v-else>
      <h3>This run failed</h3>
      <NoticeBox v-for="({ message, path }, index) in problems" :key="index" kind="error">
        {{ message }}
        <template v-if="path" #actions><AppButton @click="reveal(path)">Go to field</AppButton></template>
      </NoticeBox>
    </template>
  </section>
  <EmptyState v-else title="This result has been released" text="Select an analysis and press Run." />
</template>

<style scoped>
.result-view {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap);
  height: 100%;
  min-height: 0;
  padding: 10px 14px;
  overflow: auto;
}
header {
  flex: none;
  min-height: var(--control-height);
}
h2 {
  font-size: var(--text-title);
  font-weight: 600;
}
h3 {
  font-size: var(--text-normal);
}
</style>
