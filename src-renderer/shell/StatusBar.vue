<script setup lang="ts">
import { CircleAlert, CircleCheck } from '@lucide/vue';
import { plural } from '@shared/format';
import { unitLabel } from '@shared/units';
import { computed, useTemplateRef } from 'vue';
import { useProject } from '../project/store';
import { useRuns } from '../results/runs';
import AppButton from '../ui/AppButton.vue';
import { flaggedProblems, goToProblem, isBlankSheet, problemsPanel } from './problems';
import ProblemsPanel from './ProblemsPanel.vue';
import { useSelection } from './selection';

const store = useProject();
const runs = useRuns();
const selection = useSelection();
const problems = computed(flaggedProblems);
const count = useTemplateRef('count');
const others = computed(() => runs.runs.filter(({ status }) => status === 'running').length - 1);

function closePanel(): void {
  problemsPanel.isOpen = false;
  count.value?.focus();
}
</script>

<template>
  <ProblemsPanel v-if="problemsPanel.isOpen" @close="closePanel" />
  <footer class="status-bar row">
    <template v-if="problems.length > 0">
      <button
        ref="count"
        class="link row count"
        :aria-expanded="problemsPanel.isOpen"
        @click="problemsPanel.isOpen = !problemsPanel.isOpen"
      >
        <CircleAlert :size="14" aria-hidden="true" /> {{ plural(problems.length, 'problem') }}
      </button>
      <button v-if="!problemsPanel.isOpen" class="link truncate" title="Go to it" @click="goToProblem(problems[0])">
        {{ problems[0].message }}
      </button>
    </template>
    <span v-else-if="isBlankSheet()" class="muted fixed">Nothing is drawn yet</span>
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
</style>
