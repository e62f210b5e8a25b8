<script setup lang="ts">
import { Grid3x3, Plus, X } from '@lucide/vue';
import type { MatricesModel } from '@shared/project/model';
import { computed, ref, watch } from 'vue';
import { useDrafts } from '../../project/drafts';
import { setOptional } from '../../project/paths';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import DataGrid from '../../ui/grid/DataGrid.vue';
import { optionsOf } from '../../ui/options';
import { revealing } from '../../ui/reveal';
import TabBar from '../../ui/TabBar.vue';
import ModelDrawing from '../ModelDrawing.vue';
import { sizeOf, zeros } from './matrix-edits';
import { matrixSource, type Sheet } from './matrix-source';
import ShapeBars from './ShapeBars.vue';

const TITLES = { mass: 'Mass M', stiffness: 'Stiffness K', damping: 'Damping C', influence: 'Influence ι' };
const MATRIX_HINT =
  'An entry is mirrored, so the matrix stays symmetric. Paste a whole matrix or one triangle: all the matrices grow to fit.';
const INFLUENCE_HINT = 'How far each row moves when the ground moves by one: 1 along the shaking, and 0 across it.';

const props = defineProps<{ model: MatricesModel }>();
const store = useProject();
const drafts = useDrafts();
const sheet = ref<Sheet>('mass');
const row = ref(0);
const source = computed(() => matrixSource(props.model, sheet.value));
const tabs = computed(() =>
  optionsOf(TITLES).map(({ value, label }) => {
    const hasProblem = [...drafts.problems, ...store.problems].some(({ path }) => path[1] === value);
    return { value, label: hasProblem ? `${label} ⚠` : label };
  }),
);

function setDamping(present: boolean): void {
  const size = sizeOf(props.model);
  const matrix = present ? zeros(size).map(() => zeros(size)) : undefined;
  store.edit(`${present ? 'Add' : 'Remove'} damping matrix`, (draft) =>
    setOptional(draft.model as MatricesModel, 'damping', matrix),
  );
}

watch(revealing, (path) => path && path[1] in TITLES && (sheet.value = path[1] as Sheet), { immediate: true });
</script>

<template>
  <TabBar v-model="sheet" :options="tabs" label="Matrix" />
  <div class="beside-drawing matrices">
    <EmptyState
      v-if="sheet === 'damping' && !model.damping"
      :icon="Grid3x3"
      title="No damping matrix"
      text="Damping ratios are set under Damping in the tree. Add a matrix for dampers: it acts on top of those."
    >
      <AppButton :icon="Plus" @click="setDamping(true)">Add damping matrix</AppButton>
    </EmptyState>
    <DataGrid
      v-else
      :key="sheet"
      :source="source"
      :hint="sheet === 'influence' ? INFLUENCE_HINT : MATRIX_HINT"
      @row="row = $event"
    >
      <template v-if="sheet === 'damping'" #tools>
        <AppButton variant="quiet" :icon="X" @click="setDamping(false)">Remove matrix</AppButton>
      </template>
    </DataGrid>
    <ModelDrawing v-slot="size" label="The mode shape, row by row">
      <ShapeBars v-bind="size" :selected="row" />
    </ModelDrawing>
  </div>
</template>

<style scoped src="../editor.css"></style>
<style scoped>
@container (width >= 620px) {
  .beside-drawing.matrices {
    grid-template-columns: minmax(0, 1fr) 200px;
  }
}
</style>
