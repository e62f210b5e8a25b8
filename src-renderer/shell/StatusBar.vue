<script setup lang="ts">
import { CircleAlert, CircleCheck } from '@lucide/vue';
import { plural } from '@shared/format';
import { unitLabel } from '@shared/units';
import { computed, ref } from 'vue';
import { useProject } from '../project/store';
import { useRuns } from '../results/runs';
import AppButton from '../ui/AppButton.vue';
import { allProblems, goToProblem } from './problems';
import { useSelection } from './selection';

const MOST_LISTED = 100;

const store = useProject();
const runs = useRuns();
const selection = useSelection();
const problems = computed(allProblems);
const listing = ref(false);
const others = computed(() => runs.runs.filter(({ status }) => status === 'running').length - 1);
</script>

<template>
  <ul v-if="listing && problems.length > 0" class="problem-list" aria-label="Problems">
    <li v-for="(problem, index) in problems.slice(0, MOST_LISTED)" :key="index">
      <button class="link" @click="goToProblem(problem)">{{ problem.message }}</button>
    </li>
    <li v-if="problems.length > MOST_LISTED" class="muted">and {{ problems.length - MOST_LISTED }} more</li>
  </ul>
  <footer class="status-bar row">
    <template v-if="problems.length > 0">
      <button class="link row count" :aria-expanded="listing" @click="listing = !listing">
        <CircleAlert :size="14" aria-hidden="true" /> {{ plural(problems.length, 'problem') }}
      </button>
      <button class="link truncate" title="Go to it" @click="goToProblem(problems[0])">
        {{ problems[0].message }}
      </button>
    </template>
    <span v-else class="row muted fixed" :aria-busy="store.inspecting">
      <CircleCheck :size="14" aria-hidden="true" /> No problems
    </span>
    <span class="spacer" />
    <div v-if="runs.active" class="row fixed">
      <span>
        Running "{{ runs.active.elasticOf ? runs.active.label : runs.active.analysisId }}"{{
          others > 0 ? ` and ${others} more` : ''
        }}:
        {{ runs.active.progress.stage }}
      </span>
      <progress :value="runs.active.progress.fraction" aria-label="Progress of the run" />
      <AppButton @click="runs.cancel()">Cancel</AppButton>
    </div>
    <button class="link muted fixed" title="Change the units" @click="selection.select({ kind: 'project' })">
      {{ store.project.units.force }}, {{ store.project.units.length }}, {{ unitLabel('mass', store.project.units) }}, s
    </button>
  </footer>
</template>

<style scoped>
.status-bar {
  --control-height: 20px;
  flex: none;
  height: 27px;
  padding: 0 8px;
  border-top: 1px solid var(--border);
  background: var(--surface-panel);
  font-size: 12px;
}
.link {
  padding: 2px 6px;
  border: 0;
  border-radius: 4px;
  background: none;
  text-align: left;
  cursor: pointer;
}
.link:hover {
  background: var(--surface-hover);
}
.count {
  flex: none;
  color: var(--danger);
}
.fixed {
  flex: none;
}
progress {
  width: 140px;
  accent-color: var(--accent);
}
.problem-list {
  flex: none;
  max-height: 150px;
  padding: 4px 8px;
  overflow: auto;
  border-top: 1px solid var(--border);
  list-style: none;
}
.problem-list .link {
  width: 100%;
}
</style>
