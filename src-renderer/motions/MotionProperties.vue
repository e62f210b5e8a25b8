<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../project/store';
import NameField from '../shell/NameField.vue';
import PanelSection from '../ui/PanelSection.vue';
import { SIGNAL_KINDS } from './kinds';
import StepList from './processing/StepList.vue';

const props = defineProps<{ index: number }>();
const store = useProject();
const signal = computed(() => store.project.signals?.[props.index]);
</script>

<template>
  <template v-if="signal">
    <PanelSection title="Signal">
      <p class="hint">{{ SIGNAL_KINDS[signal.type].title }}</p>
      <NameField :item="{ kind: 'signal', index }" />
      <component :is="SIGNAL_KINDS[signal.type].fields" :signal="signal" :index="index" />
    </PanelSection>
    <StepList :signal="signal" :index="index" />
  </template>
</template>
