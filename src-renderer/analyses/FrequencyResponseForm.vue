<script setup lang="ts">
import { formatNumber } from '@shared/format';
import type { FieldPath } from '@shared/problems';
import type { FrequencyResponseAnalysis } from '@shared/project/analyses';
import { computed } from 'vue';
import { useProject } from '../project/store';
import FieldRow from '../ui/FieldRow.vue';
import DataGrid from '../ui/grid/DataGrid.vue';
import { optionsOf } from '../ui/options';
import PanelSection from '../ui/PanelSection.vue';
import ProjectNumber from '../ui/ProjectNumber.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import { setField } from './editing';
import ExcitationList from './loads/ExcitationList.vue';
import { usualModeCount, usualRange } from './new-analysis';
import { numberListSource, rising } from './number-lists';

const GRIDS = optionsOf({ range: 'Range', list: 'List' });
const SOLUTIONS = optionsOf({ direct: 'Direct', modal: 'Modal' });
const MODES_NAMED = 5;

const props = defineProps<{ analysis: FrequencyResponseAnalysis; index: number }>();
const store = useProject();
const at = (...field: FieldPath): FieldPath => ['analyses', props.index, ...field];
const isList = computed(() => Array.isArray(props.analysis.frequencies));
const isDirect = computed(() => props.analysis.modes === undefined);
const resonances = computed(() => store.preview?.frequencies.slice(0, MODES_NAMED).map((f) => formatNumber(f)));

const source = computed(() =>
  numberListSource('Frequencies', 'row', at('frequencies'), [
    {
      column: { title: 'Frequency', aliases: ['f'], type: 'number', dimension: 'frequency' },
      path: at('frequencies'),
      between: rising,
    },
  ]),
);

function switchGrid(): void {
  const { frequencies } = props.analysis;
  if (!Array.isArray(frequencies))
    return setField('List frequencies', at('frequencies'), [frequencies.from, frequencies.to]);
  const sorted = frequencies.toSorted((a, b) => a - b);
  const [from, to] = [sorted[0], sorted.at(-1)!];
  setField('Sweep a range', at('frequencies'), from < to ? { from, to } : usualRange(store.preview));
}

function switchSolution(): void {
  setField('Change solution', at('modes'), isDirect.value ? usualModeCount(store.project, store.preview) : undefined);
}
</script>

<template>
  <ExcitationList :analysis="analysis" :index="index" />
  <PanelSection title="Frequencies">
    <FieldRow
      label="Grid"
      :hint="
        isList ? 'Only these are solved, so a peak between them is missed.' : 'The grid refines itself at resonances.'
      "
    >
      <SegmentedControl :model-value="isList ? 'list' : 'range'" :options="GRIDS" @update:model-value="switchGrid" />
    </FieldRow>
    <DataGrid v-if="isList" class="list" :source="source" />
    <template v-else>
      <ProjectNumber label="From" :path="at('frequencies', 'from')" dimension="frequency" />
      <ProjectNumber label="To" :path="at('frequencies', 'to')" dimension="frequency" />
    </template>
    <FieldRow v-if="resonances" label="First modes">{{ resonances.join(', ') }} Hz</FieldRow>
  </PanelSection>
  <PanelSection title="Solution">
    <FieldRow
      label="Method"
      :hint="
        isDirect
          ? 'Solves the whole system, and leaves no mode out.'
          : 'The modes should reach 1.5 times the highest frequency.'
      "
    >
      <SegmentedControl
        :model-value="isDirect ? 'direct' : 'modal'"
        :options="SOLUTIONS"
        @update:model-value="switchSolution"
      />
    </FieldRow>
    <ProjectNumber v-if="!isDirect" label="Modes to superpose" :path="at('modes')" integer />
  </PanelSection>
</template>

<style scoped>
.list {
  max-height: 300px;
}
</style>
