<script setup lang="ts">
import { plural } from '@shared/format';
import { badInput } from '@shared/problems';
import { computed, onMounted, reactive, useTemplateRef, watchEffect } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import { fieldsAreSound } from '../../ui/pending-edits';
import SelectField from '../../ui/SelectField.vue';
import { ACTIONS, type ActionName } from '../actions';
import { copyItems, inRow, mirrored } from '../operations/copy';
import { moveItems, nodesIn } from '../operations/move';
import { tidy } from '../operations/points';
import type { Items, Sketch } from '../operations/sketch';
import { divideBeams } from '../operations/split';
import { pointRings } from '../regions';
import { useEditor } from '../store';

const MOST_COUNT = 500;
const MOST_MADE = 250_000;
const MIRRORS = optionsOf({ x: 'An upright line', y: 'A level line' });

const props = defineProps<{ action: ActionName }>();
const editor = useEditor();
const form = useTemplateRef('form');

function spanOf(axis: 'x' | 'y'): { least: number; most: number } {
  const chosen = nodesIn(editor.model, editor.selection);
  const values = editor.model.nodes.filter(({ id }) => chosen.has(id)).map((node) => node[axis]);
  for (const region of editor.model.regions?.filter(({ id }) => editor.selection.regions.includes(id)) ?? []) {
    values.push(...pointRings(region)[0].map((corner) => corner[axis]));
  }
  return {
    least: values.reduce((a, b) => Math.min(a, b), Infinity),
    most: values.reduce((a, b) => Math.max(a, b), -Infinity),
  };
}

// Copies start side by side, and a mirror at the far side of the selection.
const spans = { x: spanOf('x'), y: spanOf('y') };
const by = reactive({ x: props.action === 'move' ? 0 : tidy(spans.x.most - spans.x.least), y: 0 });
const mirror = reactive({ flips: 'x' as 'x' | 'y', x: spans.x.most, y: spans.y.most });
const counts = reactive({ copies: props.action === 'array' ? 2 : 1, pieces: 2 });

const placings = computed(() => {
  if (props.action === 'mirror') return [mirrored(mirror.flips, mirror[mirror.flips])];
  return props.action === 'divide' ? [] : inRow({ ...by }, counts.copies);
});
watchEffect(() => (editor.placings = placings.value));

const count = (least: number) => (value: number) =>
  value >= least && value <= MOST_COUNT ? undefined : `Choose from ${least} to ${MOST_COUNT}.`;

function operate(sketch: Sketch): Partial<Items> {
  const { selection } = editor;
  if (props.action === 'move') return moveItems(sketch, selection, by);
  const made = selection.elements.length * (props.action === 'divide' ? counts.pieces : counts.copies);
  if (made > MOST_MADE)
    throw badInput(`That would make ${plural(made, 'element')}. Keep to ${plural(MOST_MADE, 'element')}.`);
  if (props.action === 'divide') {
    const elements = divideBeams(sketch, selection.elements, counts.pieces);
    if (elements.length === 0) sketch.notes.add('Only beams can be divided. Select some.');
    return elements.length > 0 ? { elements } : selection;
  }
  if (props.action !== 'mirror' && by.x === 0 && by.y === 0)
    throw badInput('A copy would lie on its original. Give a step in x or y.');
  return copyItems(sketch, selection, placings.value);
}

function close(): void {
  editor.action = undefined;
  editor.focus();
}

async function submit(): Promise<void> {
  if (!(await fieldsAreSound(form.value))) return;
  const placed = editor.apply(ACTIONS[props.action].title, operate);
  if (!placed) return;
  editor.select(placed);
  close();
}

onMounted(() => form.value?.querySelector('input')?.focus());
</script>

<template>
  <form ref="form" @submit.prevent="submit" @keydown.esc.prevent="close">
    <PanelSection :title="ACTIONS[action].title">
      <FieldRow v-if="action === 'divide'" label="Pieces">
        <NumberField v-model="counts.pieces" integer :validate="count(2)" />
      </FieldRow>
      <template v-else-if="action === 'mirror'">
        <FieldRow label="About"><SelectField v-model="mirror.flips" :options="MIRRORS" /></FieldRow>
        <FieldRow :label="`At ${mirror.flips}`"
          ><NumberField v-model="mirror[mirror.flips]" dimension="length"
        /></FieldRow>
      </template>
      <template v-else>
        <FieldRow label="Step in x"><NumberField v-model="by.x" dimension="length" /></FieldRow>
        <FieldRow label="Step in y"><NumberField v-model="by.y" dimension="length" /></FieldRow>
        <FieldRow v-if="action === 'array'" label="Copies">
          <NumberField v-model="counts.copies" integer :validate="count(1)" />
        </FieldRow>
      </template>
      <div class="row">
        <span class="spacer" />
        <AppButton @click="close">Cancel</AppButton>
        <AppButton variant="primary" type="submit">Apply</AppButton>
      </div>
    </PanelSection>
  </form>
</template>
