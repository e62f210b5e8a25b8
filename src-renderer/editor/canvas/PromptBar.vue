<script setup lang="ts">
import { formatNumber } from '@shared/format';
import { computed, ref, useTemplateRef } from 'vue';
import type { Point } from '@shared/presentation/drawing/view';
import { useProject } from '../../project/store';
import { readPoint } from '../coordinates';
import { useEditor } from '../store';
import { TOOLS } from '../tools';

const props = defineProps<{ at?: Point }>();
const emit = defineEmits<{ point: [point: Point] }>();
const store = useProject();
const editor = useEditor();
const input = useTemplateRef('input');
const text = ref('');
const problem = ref<string>();
let last: Point = { x: 0, y: 0 };
/** Points are taken in the order they were typed, though one with units takes longer to read. */
let queue = Promise.resolve();

const message = computed(() => problem.value ?? TOOLS[editor.tool].prompt(editor));
const readOut = computed(() => props.at && `${formatNumber(props.at.x, 6)}, ${formatNumber(props.at.y, 6)}`);

async function take(entered: string): Promise<void> {
  const point = await readPoint(entered, editor.points.at(-1) ?? last, store.project.units);
  if (!('problem' in point)) return emit('point', (last = point));
  [problem.value, text.value] = [point.problem, entered];
  input.value?.focus();
}

function leave(): void {
  [problem.value, text.value] = [undefined, ''];
  input.value?.blur();
  editor.focus();
}

function enter(): void {
  const entered = text.value;
  leave();
  if (entered.trim() !== '') queue = queue.then(() => take(entered));
}

function begin(first: string): void {
  input.value!.value = text.value = first;
  input.value!.focus();
}

defineExpose({ begin });
</script>

<template>
  <div class="row prompt-bar">
    <span class="spacer" :class="problem ? 'problem' : 'muted'" :role="problem ? 'alert' : undefined">
      {{ message }}
    </span>
    <label
      class="control row"
      :class="{ invalid: problem }"
      title="Type x, y or @dx, dy or @length<degrees, in any units"
    >
      <input
        ref="input"
        v-model="text"
        aria-label="Coordinates"
        :aria-invalid="problem !== undefined"
        :placeholder="readOut ?? 'x, y  or  @dx, dy'"
        :data-typing="text !== ''"
        spellcheck="false"
        autocomplete="off"
        @input="problem = undefined"
        @keydown.enter.exact.prevent="enter"
        @keydown.esc.prevent="leave"
      />
      <span class="hint">{{ store.project.units.length }}</span>
    </label>
  </div>
</template>

<style scoped>
.prompt-bar {
  padding: 3px 3px 3px 10px;
  border-top: 1px solid var(--border);
  background: var(--surface-panel);
  font-size: 12px;
}
.spacer {
  display: flex;
  align-items: center;
  height: var(--control-height);
  overflow: hidden;
  line-height: 13px;
}
.problem {
  color: var(--danger);
}
.control {
  flex: none;
  width: 170px;
}
input {
  width: 100%;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
  font-variant-numeric: tabular-nums;
}
</style>
