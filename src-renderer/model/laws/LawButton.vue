<script setup lang="ts">
import { Spline } from '@lucide/vue';
import { shallowRef, watch } from 'vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import { commitFields } from '../../ui/pending-edits';
import LawDialog from './LawDialog.vue';
import type { Targets } from './targets';

/** Opens the law editor on the selected rows of a table. */
const props = defineProps<{ label: string; disabled: boolean; targets: () => Targets }>();
const store = useProject();
const editing = shallowRef<Targets>();

async function open(): Promise<void> {
  await commitFields();
  editing.value = props.targets();
}

// After an undo from the menu, the rows might no longer be those that the editor was opened on.
watch(
  () => store.project.model,
  () => (editing.value = undefined),
);
</script>

<template>
  <AppButton
    variant="quiet"
    :icon="Spline"
    title="Edit the selected rows, and see their loop"
    :disabled="disabled"
    @click="open"
  >
    {{ label }}
  </AppButton>
  <LawDialog v-if="editing" :targets="editing" @close="editing = undefined" />
</template>
