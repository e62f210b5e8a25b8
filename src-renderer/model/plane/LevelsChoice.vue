<script setup lang="ts">
import { formatNumber } from '@shared/format';
import { levelsOf } from '@shared/project/levels';
import type { PlaneModel } from '@shared/project/plane';
import { computed } from 'vue';
import { setOptional } from '../../project/paths';
import { useProject } from '../../project/store';
import CheckBox from '../../ui/CheckBox.vue';
import { planeOf } from './tables/columns';

const props = defineProps<{ model: PlaneModel }>();
const store = useProject();
const levels = computed(() => levelsOf(props.model));

function setAutomatic(automatic: boolean): void {
  store.edit('Edit levels', (draft) => setOptional(planeOf(draft), 'levels', automatic ? undefined : levels.value));
}
</script>

<template>
  <CheckBox label="Find the levels from the girders" :model-value="!model.levels" @update:model-value="setAutomatic" />
  <p v-if="!model.levels" class="muted">
    <template v-if="levels.length > 1">
      Storeys lie between y = {{ levels.map((y) => formatNumber(y, 6)).join(', ') }} {{ store.project.units.length }}.
    </template>
    <template v-else
      >No storeys were found. To get storey drifts and shears, clear the box and list the levels.</template
    >
  </p>
</template>
