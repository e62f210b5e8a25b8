<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { InitialCondition } from '@shared/project/analyses';
import type { Dof } from '@shared/project/references';
import { computed } from 'vue';
import { kindOf } from '../../model/kinds';
import { setOptional } from '../../project/paths';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import DataGrid from '../../ui/grid/DataGrid.vue';
import { listSource, type ListColumn } from '../../ui/grid/list-source';
import { plainOptions } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import { historyIn } from './editing';

const props = defineProps<{ index: number }>();
const store = useProject();

function amount(title: string, key: 'displacement' | 'velocity'): ListColumn<InitialCondition> {
  return {
    title,
    type: 'number',
    dimension: key === 'velocity' ? 'velocity' : 'length',
    width: 110,
    optional: true,
    placeholder: '0',
    field: () => [key],
    set: (condition, value: number | undefined) => setOptional(condition, key, value),
  };
}

const source = computed(() => {
  const { model } = store.project;
  const kind = kindOf(model);
  return listSource<InitialCondition>({
    label: 'Initial conditions',
    noun: 'row',
    root: ['analyses', props.index, 'initial'],
    list: (draft) => (historyIn(draft, props.index).initial ??= []),
    create: () => ({ node: kind.topNode(model), dof: 'x' }),
    columns: [
      {
        title: kind.nodeTitle,
        aliases: ['node'],
        type: 'text',
        field: () => ['node'],
        set: (condition, node: string) => void (condition.node = node),
      },
      {
        title: 'Direction',
        aliases: ['dof'],
        type: 'choice',
        options: plainOptions(kind.dofs),
        field: () => ['dof'],
        set: (condition, dof: Dof) => void (condition.dof = dof),
      },
      amount('Displacement', 'displacement'),
      amount('Velocity', 'velocity'),
    ],
  });
});
</script>

<template>
  <PanelSection title="Initial conditions">
    <template v-if="source.rowCount === 0" #actions>
      <AppButton :icon="Plus" @click="source.insertRow(0)">Initial condition</AppButton>
    </template>
    <DataGrid v-if="source.rowCount > 0" class="conditions" :source="source" />
    <p v-else class="muted">The model starts at rest.</p>
  </PanelSection>
</template>

<style scoped>
.conditions {
  max-height: 360px;
}
</style>
