<script setup lang="ts">
import { Layers } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import { type Run } from '@shared/presentation/results/run';
import { elasticLabel } from '../run';
import { useRuns } from '../runs';
import { useViewing } from '../viewing';

const props = defineProps<{ run: Run }>();
const runs = useRuns();
const viewing = useViewing();

const twin = computed(() => runs.elasticOf(props.run.id));
const running = computed(() => twin.value?.status === 'running');
const overlaid = computed(() => twin.value?.status === 'done' && viewing.overlay === twin.value.label);

function toggle(): void {
  if (running.value) return;
  viewing.overlay = overlaid.value ? undefined : elasticLabel(props.run.label);
  if (twin.value?.status !== 'done') runs.runElastic(props.run.id);
}
</script>

<template>
  <AppButton
    :icon="Layers"
    :aria-pressed="overlaid"
    :aria-busy="running"
    title="Overlay the same run with nothing yielding. The project is not changed."
    @click="toggle"
  >
    {{ running ? 'Running elastic…' : 'Overlay elastic' }}
  </AppButton>
</template>

<style scoped>
.button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
