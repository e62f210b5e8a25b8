<script setup lang="ts">
import { computed } from 'vue';
import { idRefusal, renameSignal } from '../project/names';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import FieldRow from '../ui/FieldRow.vue';
import PanelSection from '../ui/PanelSection.vue';
import TextField from '../ui/TextField.vue';
import { applyGroundMotion, describeGroundChange, groundAnalyses, usesOf } from './ground';
import { SIGNAL_KINDS } from './kinds';

const props = defineProps<{ index: number }>();
const store = useProject();

const signal = computed(() => store.project.signals?.[props.index]);
const uses = computed(() => (signal.value ? usesOf(store.project, signal.value.id) : []));
const canDriveGround = computed(
  () =>
    uses.value.length === 0 ||
    (uses.value.every(({ as }) => as === 'ground') && uses.value.length < groundAnalyses(store.project).length),
);

function rename(id: string): void {
  store.edit('Rename signal', (draft) => renameSignal(draft, props.index, id.trim()));
}

function driveGround(id: string): void {
  store.edit('Use as ground motion', (draft) => applyGroundMotion(draft, id));
}
</script>

<template>
  <div v-if="signal" :key="index">
    <PanelSection title="Signal">
      <FieldRow label="Name">
        <TextField
          :model-value="signal.id"
          :path="['signals', index, 'id']"
          :validate="(id) => idRefusal(id, store.project.signals, index)"
          @update:model-value="rename"
        />
      </FieldRow>
      <component :is="SIGNAL_KINDS[signal.type].fields" :signal="signal" :index="index" />
    </PanelSection>
    <PanelSection title="Used by">
      <p v-for="({ analysis, as }, k) in uses" :key="k" class="truncate">
        {{ analysis }} <span class="muted">as {{ as === 'ground' ? 'ground motion' : 'a force' }}</span>
      </p>
      <p v-if="uses.length === 0" class="muted">No analysis yet.</p>
      <template v-if="canDriveGround">
        <AppButton @click="driveGround(signal.id)">Use as ground motion</AppButton>
        <p class="hint">{{ describeGroundChange(store.project) }}</p>
      </template>
    </PanelSection>
  </div>
</template>
