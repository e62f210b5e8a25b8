<script setup lang="ts">
import { CircleSlash, Play } from '@lucide/vue';
import { ANALYSIS_TITLES } from '@shared/project/analyses';
import { isStudy } from '@shared/project/studies';
import { computed } from 'vue';
import { useProject } from '../project/store';
import { goToProblem } from '../shell/problems';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import ElasticButton from './nonlinear/ElasticButton.vue';
import EndingNotice from './nonlinear/EndingNotice.vue';
import type { NonlinearRun } from '@shared/presentation/results/springs';
import { analysisOf, collapseOf, viewable } from '@shared/presentation/results/run';
import { currentPath, keptElastic } from './run';
import { useRuns } from './runs';
import { RESULT_VIEWS } from './views';

const props = defineProps<{ runId: string }>();
const store = useProject();
const runs = useRuns();

const run = computed(() => runs.find(props.runId));
const viewed = computed(() => run.value && viewable(run.value));
const ending = computed(() => {
  if (run.value?.status === 'incomplete') return 'incomplete';
  return run.value && collapseOf(run.value) && 'collapse';
});
const canRun = computed(() => store.project.analyses?.some(({ id }) => id === run.value?.analysisId));
const problems = computed(() => {
  const shown = run.value;
  if (shown?.result?.status !== 'failed') return [];
  return shown.result.problems.map((problem) => ({
    ...problem,
    path: currentPath(problem.path, shown, store.project),
  }));
});
</script>

<template>
  <section v-if="run" class="result-view" :aria-label="`Result of ${run.label}`">
    <header class="row">
      <h1 class="truncate">{{ run.label }}</h1>
      <strong v-if="ending" class="badge" :class="ending">{{ ending }}</strong>
      <span class="muted spacer truncate">{{ ANALYSIS_TITLES[analysisOf(run).type] }}</span>
      <ElasticButton v-if="viewed && keptElastic(run)" :run="run" />
      <AppButton
        v-if="canRun && run.status !== 'running' && !run.member"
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

    <EndingNotice v-if="ending" :run="viewed as NonlinearRun" :reason="problems[0]?.message" />

    <component :is="RESULT_VIEWS[analysisOf(run).type].view" v-if="viewed" :key="run.id" :run="viewed" />
    <EmptyState v-else-if="run.status === 'running'" title="Running" :text="run.progress.stage">
      <progress :value="run.progress.fraction" aria-label="Progress of this run" />
    </EmptyState>
    <EmptyState
      v-else-if="run.status === 'cancelled'"
      :icon="CircleSlash"
      title="This run was cancelled"
      :text="`It was stopped before its end, so it has no result.${isStudy(analysisOf(run)) ? ' Run it again to go on from there.' : ''}`"
    />
    <template v-else>
      <h3>This run failed</h3>
      <NoticeBox v-for="(problem, index) in problems" :key="index" kind="error">
        {{ problem.message }}
        <template v-if="problem.path.length > 0" #actions
          ><AppButton @click="goToProblem(problem)">Go to field</AppButton></template
        >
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
  padding: 0 14px 10px;
  overflow: auto;
}
header {
  flex: none;
  height: 40px;
  margin: 0 -14px;
  padding: 0 14px;
  border-bottom: 1px solid var(--border);
}
h1 {
  font-size: 15px;
  font-weight: 600;
}
.badge {
  padding: 1px 8px;
  border-radius: var(--radius);
  background: var(--warning-soft);
  color: var(--warning);
  font-size: var(--text-small);
  text-transform: uppercase;
}
.badge.incomplete {
  background: var(--danger-soft);
  color: var(--danger);
}
h3 {
  font-size: var(--text-normal);
}
</style>
