<script setup lang="ts">
import { computed } from 'vue';
import { idRefusal, renameSignal } from '../project/names';
import { useProject } from '../project/store';
import FieldRow from '../ui/FieldRow.vue';
import PanelSection from '../ui/PanelSection.vue';
import TextField from '../ui/TextField.vue';
import { SIGNAL_KINDS } from './kinds';

const props = defineProps<{ index: number }>();
const store = useProject();

const signal = computed(() => store.project.signals?.[props.index]);

function rename(id: string): void {
  store.edit('Rename signal', (draft) => renameSignal(draft, props.index, id.trim()));
}
</script>

<template>
  <PanelSection v-if="signal" title="Signal">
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
</template>
