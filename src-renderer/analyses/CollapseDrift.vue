<script setup lang="ts">
import { formatPercent } from '@shared/format';
import { DEFAULT_COLLAPSE_DRIFT } from '@shared/project/analyses';
import { computed } from 'vue';
import { offeredBy } from '../model/outputs/offered';
import { useProject } from '../project/store';
import ProjectNumber from '../ui/ProjectNumber.vue';

const props = defineProps<{ limit?: number; index: number }>();
const store = useProject();
/** A limit left over from a model that had storeys stays in view, so that it can be cleared. */
const applies = computed(() => props.limit !== undefined || offeredBy(store.project.model).storeys > 0);
</script>

<template>
  <ProjectNumber
    v-if="applies"
    label="Collapse drift"
    :hint="`The run stops as a collapse when a storey passes this drift ratio. Automatic is
      ${formatPercent(DEFAULT_COLLAPSE_DRIFT, 3)} where yielding meets P-Δ or softening, and otherwise no limit.`"
    :path="['analyses', index, 'collapseDrift']"
    shown-as="%"
    optional
    placeholder="Automatic"
  />
</template>
