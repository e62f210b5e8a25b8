<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { spectraUsedBy } from '@shared/project/inputs';
import { computed } from 'vue';
import { newResponseSpectrum } from '../analyses/new-analysis';
import { useProject } from '../project/store';
import { addAnalysis } from '../shell/items';
import { addSuite, generatingFor } from '../suites/new-suite';
import AppButton from '../ui/AppButton.vue';

/** A bar above a design spectrum, which says where it is used and puts it to use in one click. */
const props = defineProps<{ index: number }>();
const store = useProject();
const id = computed(() => store.project.spectra![props.index].id);
const users = computed(() => {
  const { analyses = [], suites = [], signals = [] } = store.project;
  return [
    ...analyses.filter((analysis) => spectraUsedBy(analysis).includes(id.value)),
    ...suites.filter(({ target }) => target === id.value),
    ...signals.filter(({ processing }) =>
      processing?.some((step) => step.type === 'match' && step.target === id.value),
    ),
  ].map((user) => `"${user.id}"`);
});

function analyse(): void {
  const spectrum = { type: 'design', spectrum: id.value } as const;
  addAnalysis({ ...newResponseSpectrum(store.project, store.preview), spectrum });
}
</script>

<template>
  <div class="spectrum-uses row">
    <span class="muted truncate spacer">{{ users.length > 0 ? `Used in ${users.join(', ')}` : 'Not used yet' }}</span>
    <AppButton :icon="Plus" @click="analyse">New analysis</AppButton>
    <AppButton :icon="Plus" @click="addSuite(id)">New suite</AppButton>
    <AppButton @click="generatingFor = id">Generate motions…</AppButton>
  </div>
</template>

<style scoped>
.spectrum-uses {
  flex: 1;
  min-width: 0;
}
</style>
