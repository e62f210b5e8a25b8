<script setup lang="ts">
import { formatNumber, formatPercent } from '@shared/format';
import { hasMass } from '@shared/project/items';
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import EditorProperties from '../editor/panels/EditorProperties.vue';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import { useSelection } from '../shell/selection';
import DataTable from '../ui/DataTable.vue';
import FieldRow from '../ui/FieldRow.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PanelSection from '../ui/PanelSection.vue';
import GravitySection from './GravitySection.vue';
import { kindOf } from './kinds';
import PlaneSettings from './plane/PlaneSettings.vue';
import { useShownMode } from './shown-mode';

const store = useProject();
const mode = useShownMode();
const drafts = useDrafts();
const hasUnreadCells = computed(() => drafts.problems.some(({ path }) => path[0] === 'model'));
const selection = useSelection();
const isDrawing = computed(() => store.project.model.kind === 'plane' && selection.selected.kind === 'model');
const kind = computed(() => kindOf(store.project.model));

/** With two directions there is no room for running sums. */
const table = computed(() => {
  const { periods = [], effectiveMass = {}, freeMass = {} } = store.preview ?? {};
  const isPlane = kind.value.directions.length > 1;
  const share = (mass = 0, free = 0): number | null => (free ? (100 * mass) / free : null);
  let sum = 0;
  const rows = periods.map((period, index) => {
    const mass = effectiveMass.x?.[index] ?? 0;
    const last = isPlane ? share(effectiveMass.y?.[index], freeMass.y) : share((sum += mass), freeMass.x);
    return [index + 1, period ?? 'rigid', share(mass, freeMass.x), last];
  });
  const shares = (isPlane ? ['Mass x', 'Mass y'] : ['Mass', 'Sum']).map((title) => ({ title, unit: '%', decimals: 1 }));
  return { rows, columns: [{ title: 'Mode' }, { title: 'T', unit: 's' }, ...shares] };
});

const shown = computed(() => ({
  frequency: store.preview?.frequencies[mode.index],
  damping: store.preview?.dampingRatios[mode.index],
}));

const whyNoModes = computed(() => {
  const { model } = store.project;
  if (model.kind === 'plane' && model.elements.length === 0) return 'They appear here as you draw.';
  if (store.inspecting) return 'Solving…';
  if (store.problems.length > 0) return 'The periods will be back once the problems in the status bar are mended.';
  if (model.kind === 'plane' && !hasMass(model)) {
    return 'This model has no mass, and so no periods. Give a material a density, or a node a mass.';
  }
  return 'This model is too large to solve at every edit. Run a modal analysis for its periods.';
});
</script>

<template>
  <EditorProperties v-if="isDrawing" />
  <PanelSection :title="kind.title">
    <FieldRow label="Size">{{ kind.size(store.project.model) }}</FieldRow>
    <PlaneSettings v-if="store.project.model.kind === 'plane'" :model="store.project.model" />
    <FieldRow v-if="store.preview" label="Total mass">
      {{ formatNumber(store.preview.totalMass.x) }} {{ unitLabel('mass', store.project.units) }}
    </FieldRow>
  </PanelSection>
  <GravitySection />
  <PanelSection title="Periods" :aria-busy="store.inspecting">
    <template v-if="store.preview">
      <NoticeBox v-if="hasUnreadCells" kind="warning">These use the old values of the cells marked in red.</NoticeBox>
      <NoticeBox v-if="store.preview.periods.includes(null)" kind="warning">
        The model can move without straining. Choose a rigid mode to see where a support or a member is missing.
      </NoticeBox>
      <DataTable label="Periods" v-bind="table" :selected="mode.index" @select="mode.choose" />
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
