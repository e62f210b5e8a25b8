<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import type { Problem } from '@shared/problems';
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { lostRecordOf, relinkRecord } from '../project/relink';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import { showFailure } from './notices';
import { allProblems, goToProblem, placeOfProblem, problemsPanel } from './problems';

const MOST_LISTED = 200;

const emit = defineEmits<{ close: [] }>();
const store = useProject();
const panel = useTemplateRef('panel');
const problems = computed(allProblems);
const listed = computed(() => problems.value.slice(0, MOST_LISTED));
const visited = ref(0);
/** The one row that Tab stops at. */
const current = computed(() => Math.min(visited.value, listed.value.length - 1));

function focusRow(index: number): void {
  const rows = panel.value!.querySelectorAll<HTMLElement>('.problem');
  (rows[Math.max(0, Math.min(index, rows.length - 1))] ?? panel.value).focus();
}

/** A problem of a region as a whole, and not of one of its fields, is that its mesh is missing or out of date. */
const needsMesh = ({ path }: Problem): boolean => path[1] === 'regions' && path.length === 3;

async function mesh(): Promise<void> {
  const { remesh } = await import('@shared/meshing/remesh');
  store.edit('Mesh regions', remesh);
}

onMounted(() => focusRow(0));
watch(
  () => problemsPanel.calls,
  () => focusRow(current.value),
);
</script>

<template>
  <section ref="panel" class="problems-panel" aria-label="Problems" tabindex="-1" @keydown.esc.stop="emit('close')">
    <header class="row">
      <h2>Problems</h2>
      <span class="muted spacer">{{
        listed.length > 0 ? 'Click one, or press Enter on it, to go to its place.' : ''
      }}</span>
      <AppButton variant="quiet" :icon="X" label="Close the problems" @click="emit('close')" />
    </header>
    <p v-if="listed.length === 0" class="muted none">
      {{ store.inspecting ? 'Checking…' : 'Nothing is wrong with the project.' }}
    </p>
    <ul
      v-else
      @keydown.down.prevent="focusRow(current + 1)"
      @keydown.up.prevent="focusRow(current - 1)"
      @keydown.home.prevent="focusRow(0)"
      @keydown.end.prevent="focusRow(Infinity)"
    >
      <li v-for="(problem, index) in listed" :key="index" class="row">
        <button
          class="problem"
          :tabindex="index === current ? 0 : -1"
          @focus="visited = index"
          @click="goToProblem(problem)"
        >
          <CircleAlert :size="14" aria-hidden="true" />
          <span class="muted truncate">{{ placeOfProblem(problem) }}</span>
          <span>{{ problem.message }}</span>
        </button>
        <AppButton v-if="needsMesh(problem)" @click="mesh().catch(showFailure)">Mesh now</AppButton>
        <AppButton
          v-if="lostRecordOf(problem) !== undefined"
          @click="relinkRecord(lostRecordOf(problem)!).catch(showFailure)"
          >Locate…</AppButton
        >
      </li>
      <li v-if="problems.length > listed.length" class="muted none">and {{ problems.length - listed.length }} more</li>
    </ul>
  </section>
</template>

<style scoped>
.problems-panel {
  --control-height: 22px;
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 26vh;
  border-top: 1px solid var(--border);
  outline: none;
}
header {
  padding: 2px 8px 2px 14px;
  background: var(--surface-panel);
  font-size: 12px;
}
h2 {
  font-size: inherit;
  font-weight: 600;
}
ul {
  padding: 4px 8px;
  overflow: auto;
  list-style: none;
}
.problem {
  display: grid;
  flex: 1;
  grid-template-columns: 14px 110px minmax(0, 1fr);
  gap: var(--gap);
  padding: 2px 6px;
  border: 0;
  border-radius: 4px;
  background: none;
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
}
.problem:hover {
  background: var(--surface-hover);
}
.problem svg {
  margin-top: 2px;
  color: var(--danger);
}
.none {
  padding: 6px 14px;
}
</style>
