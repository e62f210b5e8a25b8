<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { InitialCondition, TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Dof } from '@shared/project/references';
import type { Dimension } from '@shared/units';
import { computed } from 'vue';
import { kindOf } from '../../model/kinds';
import { offeredBy, usualPlace } from '../../model/outputs/offered';
import { setOptional } from '../../project/paths';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import DataGrid from '../../ui/grid/DataGrid.vue';
import { listSource, type ListColumn } from '../../ui/grid/list-source';
import { plainOptions } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';

const props = defineProps<{ index: number }>();
const store = useProject();

/** Rotations have columns of their own, because their units differ. */
function amount(
  title: string,
  key: 'displacement' | 'velocity',
  dimension: Dimension,
  turns = false,
): ListColumn<InitialCondition> {
  return {
    title,
    type: 'number',
    dimension,
    width: 100,
    optional: true,
    placeholder: '0',
    field: ({ dof }) => ((dof === 'rz') === turns ? [key] : undefined),
    set: (condition, value: number | undefined) => setOptional(condition, key, value),
  };
}

const source = computed(() => {
  const { model } = store.project;
  const { dofs } = offeredBy(model);
  const turns = (store.project.analyses![props.index] as TimeHistoryAnalysis).initial?.some(({ dof }) => dof === 'rz');
  return listSource<InitialCondition>({
    label: 'Initial conditions',
    noun: 'row',
    root: ['analyses', props.index, 'initial'],
    list: (draft) => ((draft.analyses![props.index] as TimeHistoryAnalysis).initial ??= []),
    create: () => usualPlace(store.project),
    columns: [
      {
        title: kindOf(model).nodeTitle,
        width: 70,
        aliases: ['node'],
        type: 'text',
        field: () => ['node'],
        set: (condition, node: string) => void (condition.node = node),
      },
      {
        title: 'Direction',
        aliases: ['dof'],
        type: 'choice',
        options: plainOptions(dofs),
        width: 80,
        field: () => ['dof'],
        set: (condition, dof: Dof) => void (condition.dof = dof),
      },
      amount('Displacement', 'displacement', 'length'),
      amount('Velocity', 'velocity', 'velocity'),
      ...(turns
        ? [
            amount('Rotation', 'displacement', 'rotation', true),
            amount('Rate of turn', 'velocity', 'angularVelocity', true),
          ]
        : []),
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
