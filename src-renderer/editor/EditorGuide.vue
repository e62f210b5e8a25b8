<script setup lang="ts">
import { PencilRuler, Play } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import { nextStep } from './next-step';
import { useEditor } from './store';
import { TOOLS, type ToolName } from './tools';

const STARTS: [ToolName, string][] = [
  ['beam', 'Draw beams'],
  ['region', 'Draw a wall'],
];

/** Leads from an empty sheet to a first run. A model that was there already needs no leading. */
const emit = defineEmits<{ generate: [] }>();
const store = useProject();
const editor = useEditor();
const commands = useCommands();
const isEmpty = computed(() => editor.model.nodes.length === 0);
const isLeading = ref(isEmpty.value);
watch(isEmpty, () => (isLeading.value = true));

const step = computed(() => nextStep(editor.model));
const isReady = computed(() => store.preview && !store.preview.periods.includes(null) && commands.target);

function take(tool: ToolName): void {
  editor.use(tool);
  editor.focus();
}
</script>

<template>
  <EmptyState
    v-if="isEmpty && editor.tool === 'select'"
    class="start"
    :icon="PencilRuler"
    title="Draw your structure"
    text="Click from point to point, add supports and masses, and press Run."
  >
    <AppButton
      v-for="([tool, text], k) in STARTS"
      :key="tool"
      :variant="k ? 'normal' : 'primary'"
      :icon="TOOLS[tool].icon"
      @click="take(tool)"
    >
      {{ text }}
    </AppButton>
    <AppButton @click="emit('generate')">Generate one…</AppButton>
  </EmptyState>
  <div v-else-if="isLeading && !isEmpty" class="step">
    <AppButton v-if="step && step.tool !== editor.tool" :icon="TOOLS[step.tool].icon" @click="take(step.tool)">
      {{ step.text }} <span class="muted">{{ TOOLS[step.tool].key }}</span>
    </AppButton>
    <AppButton v-else-if="!step && isReady" :icon="Play" @click="commands.execute('run')">
      Ready: run “{{ commands.target!.id }}”
    </AppButton>
  </div>
</template>

<style scoped>
.start {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
.start button {
  pointer-events: auto;
}
.step {
  position: absolute;
  top: 6px;
  left: 50%;
  translate: -50%;
}
</style>
