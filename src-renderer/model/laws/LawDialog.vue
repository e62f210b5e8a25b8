<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { useRequest } from '../../ipc/request';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import FieldRow from '../../ui/FieldRow.vue';
import { optionsOf } from '../../ui/options';
import { fieldsAreSound } from '../../ui/pending-edits';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import { useLawEditor } from './editor';
import LawFields from './LawFields.vue';
import LoopFigure from './LoopFigure.vue';
import { damperCurve, lawLoop, springProblems } from './loops';
import type { Targets } from './targets';

const ENDS = optionsOf({ both: 'Both', i: 'End i', j: 'End j' });

const props = defineProps<{ targets: Targets }>();
const emit = defineEmits<{ close: [] }>();
const store = useProject();
const fields = useTemplateRef('fields');
const editor = useLawEditor(props.targets);
const { ends, springs } = editor;

const parts = computed(() => springs.value.map(({ law, damper }) => ({ law, damper })));
const checked = useRequest(() => parts.value, springProblems);
const problems = computed(() => checked.value ?? []);

const loop = useRequest(
  () => springs.value.find(({ law }) => law),
  async (spring) => spring && lawLoop(spring.law!, spring.seed.reach, props.targets.measures, store.project.units),
);
const curve = computed(() => {
  const damper = springs.value.find((spring) => spring.damper)?.damper;
  const isSound = !problems.value.some(({ path }) => path.at(-2) === 'damper');
  return damper && isSound ? damperCurve(damper, props.targets.measures, store.project.units) : undefined;
});

const description = computed(() =>
  [
    props.targets.springs.length > 1 && 'What you type goes to all of them, and the first is drawn.',
    props.targets.note,
    'A new yield strength is only a guess: type your own.',
  ]
    .filter(Boolean)
    .join(' '),
);

async function apply(): Promise<void> {
  if (!(await fieldsAreSound(fields.value))) return;
  // A problem that no field shows, as among laws of several types, is left for the table to mark.
  await springProblems(parts.value);
  if (fields.value?.querySelector('[role=alert]')) return;
  editor.apply();
  emit('close');
}
</script>

<template>
  <AppDialog :open="true" :title="targets.title" :description="description" :width="860" @update:open="emit('close')">
    <div class="law-editor">
      <div ref="fields" class="fields">
        <FieldRow v-if="targets.springs.some(({ end }) => end)" label="Ends">
          <SegmentedControl v-model="ends" :options="ENDS" />
        </FieldRow>
        <LawFields v-if="springs.length > 0" :targets="targets" :editor="editor" :problems="problems" />
        <p v-else class="muted">A released end cannot yield. Take its release away first.</p>
      </div>
      <div class="figures" :aria-busy="loop.pending">
        <LoopFigure v-if="loop.value" :loop="loop.value" />
        <p v-else-if="loop.problems.length > 0" class="muted">No loop. {{ loop.problems[0].message }}</p>
        <p v-else-if="!curve && !loop.pending" class="muted">Choose a law to see its loop.</p>
        <LoopFigure v-if="curve" :loop="curve" />
      </div>
    </div>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" @click="apply">Apply</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.law-editor {
  --label-width: 112px;
  display: grid;
  grid-template: minmax(0, 1fr) / 370px minmax(0, 1fr);
  gap: var(--gap-large);
  height: min(480px, 100vh - 200px);
}
.fields,
.figures {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
}
.fields {
  padding: 2px;
  overflow: auto;
}
.figures > p {
  margin: auto;
  text-align: center;
}
</style>
