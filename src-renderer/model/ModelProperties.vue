<script setup lang="ts">
import { formatNumber, formatPercent } from '@shared/format';
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import DataTable from '../ui/DataTable.vue';
import FieldRow from '../ui/FieldRow.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelSection from '../ui/PanelSection.vue';
import { kindOf } from './kinds';
import { useShownMode } from './shown-mode';

const COLUMNS = [
  { title: 'Mode' },
  { title: 'T', unit: 's' },
  { title: 'Mass', unit: '%' },
  { title: 'Sum', unit: '%' },
];

const store = useProject();
const mode = useShownMode();
const drafts = useDrafts();
const hasUnreadCells = computed(() => drafts.problems.some(({ path }) => path[0] === 'model'));
const kind = computed(() => kindOf(store.project.model));

const rows = computed(() => {
  if (!store.preview) return [];
  const { periods, effectiveMass, freeMass } = store.preview;
  const share = (mass: number): string | null => (freeMass.x ? ((100 * mass) / freeMass.x).toFixed(1) : null);
  let sum = 0;
  return periods.map((period, index) => {
    const mass = effectiveMass.x?.[index] ?? 0;
    return [index + 1, period ?? 'rigid', share(mass), share((sum += mass))];
  });
});

const shown = computed(() => ({
  frequency: store.preview?.frequencies[mode.index],
  damping: store.preview?.dampingRatios[mode.index],
}));

const whyNoModes = computed(() => {
  if (store.inspecting) return 'Solving…';
  if (store.problems.length > 0) return 'The periods will be back once the problems in the status bar are mended.';
  return 'This model is too large to solve at every edit. Run a modal analysis for its periods.';
});
</script>

<template>
  <PanelSection :title="kind.title">
    <FieldRow label="Size">{{ kind.size(store.project.model) }}</FieldRow>
    <FieldRow v-if="store.preview" label="Total mass">
      {{ formatNumber(store.preview.totalMass.x) }} {{ unitLabel('mass', store.project.units) }}
    </FieldRow>
  </PanelSection>
  <PanelSection title="Periods" :aria-busy="store.inspecting">
    <template v-if="store.preview">
      <NoticeBox v-if="hasUnreadCells" kind="warning">These use the old values of the cells marked in red.</NoticeBox>
      <DataTable
        label="Periods"
        :columns="COLUMNS"
        :rows="rows"
        :selected="mode.index"
        @select="mode.chosen = $event"
      />
      <p class="hint">
        Mass is the mode's effective mass, as a share of all that moves with the ground. Choose a mode to draw it.
      </p>
    </template>
    <p v-else class="muted">{{ whyNoModes }}</p>
  </PanelSection>
  <PanelSection v-if="store.preview" :title="`Mode ${mode.index + 1}`" :aria-busy="store.inspecting">
    <FieldRow label="Frequency">{{ formatNumber(shown.frequency) }} Hz</FieldRow>
    <FieldRow v-if="typeof shown.damping === 'number'" label="Damping">{{ formatPercent(shown.damping, 3) }}</FieldRow>
  </PanelSection>
</template>
