<script setup lang="ts">
import { describeSpectrum } from '@shared/design-spectra';
import { formatPercent, plural } from '@shared/format';
import type { FieldPath } from '@shared/problems';
import type { ResponseSpectrumAnalysis, Spectrum } from '@shared/project/analyses';
import { unitLabel } from '@shared/units';
import { dequal } from 'dequal';
import { computed } from 'vue';
import { kindOf } from '../../model/kinds';
import { UNIT_OPTIONS } from '../../motions/fields/units';
import { useProject } from '../../project/store';
import { pushSpectrum } from '../../spectra/new-spectrum';
import FieldRow from '../../ui/FieldRow.vue';
import DataGrid from '../../ui/grid/DataGrid.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import { optionsOf, plainOptions } from '../../ui/options';
import PanelSection from '../../ui/PanelSection.vue';
import ProjectNumber from '../../ui/ProjectNumber.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SelectField from '../../ui/SelectField.vue';
import { bound, setField } from '../editing';
import IdField from '../loads/IdField.vue';
import { genericSpectrum, suitedSignal } from '../new-analysis';
import { massShares } from './chart';
import SpectrumChart from './SpectrumChart.vue';
import { spectrumSource } from './table';

const SOURCES = optionsOf({ design: 'Design spectrum', table: 'Table', signal: 'Motion' });
const COMBINATIONS = optionsOf({ cqc: 'CQC', srss: 'SRSS', abs: 'ABS' });
const ABOUT = {
  cqc: 'Allows for modes that are close in frequency. The usual choice.',
  srss: 'The root of the sum of squares. It suits well separated modes only.',
  abs: 'The sum of the absolute values: an upper bound.',
};

const props = defineProps<{ analysis: ResponseSpectrumAnalysis; index: number }>();
const store = useProject();
const at = (...field: FieldPath): FieldPath => ['analyses', props.index, ...field];
const spectrum = computed(() => props.analysis.spectrum);
const table = computed(() => (spectrum.value.type === 'table' ? spectrum.value : undefined));
const design = computed(() =>
  store.project.spectra?.find(({ id }) => spectrum.value.type === 'design' && id === spectrum.value.spectrum),
);
const source = computed(() => table.value && spectrumSource(table.value, at('spectrum'), store.project.units));
const unitOptions = computed(() => [
  ...UNIT_OPTIONS.filter(({ value }) => value === 'g' || value === table.value?.unit),
  { value: undefined, label: `Project units (${unitLabel('acceleration', store.project.units)})` },
]);

const massHeld = computed(() => {
  const { direction, modes } = props.analysis;
  const shares = store.preview ? massShares(store.preview, direction, modes) : [];
  if (shares.length === 0) return undefined;
  const held = formatPercent(
    shares.reduce((sum, share) => sum + share),
    3,
  );
  return `${held} of the mass in ${direction} is in the first ${plural(shares.length, 'mode')}.`;
});

/** So that a look at the other source does not lose a table that was typed in. */
const setAside = new Map<string, Spectrum>();

function chooseSource(type: Spectrum['type']): void {
  setAside.set(`${props.analysis.id} ${spectrum.value.type}`, spectrum.value);
  const signal = suitedSignal(store.project, true)?.id ?? '';
  store.edit('Change spectrum', (draft) => {
    function fresh(): Spectrum {
      if (type === 'design') return { type, spectrum: draft.spectra?.[0]?.id ?? pushSpectrum(draft, 'eurocode-8') };
      return type === 'table' ? genericSpectrum(store.preview) : { type, signal };
    }
    (draft.analyses![props.index] as ResponseSpectrumAnalysis).spectrum =
      setAside.get(`${props.analysis.id} ${type}`) ?? fresh();
  });
}
</script>

<template>
  <PanelSection title="Modes">
    <ProjectNumber label="Number of modes" :hint="massHeld" :path="at('modes')" integer />
    <FieldRow label="Direction">
      <SelectField
        v-bind="bound('Change direction', at('direction'), analysis.direction)"
        :options="plainOptions(kindOf(store.project.model).directions)"
      />
    </FieldRow>
    <FieldRow label="Combination" :hint="ABOUT[analysis.combination]">
      <SegmentedControl
        :model-value="analysis.combination"
        :options="COMBINATIONS"
        @update:model-value="setField('Change combination', at('combination'), $event)"
      />
    </FieldRow>
  </PanelSection>
  <PanelSection title="Spectrum">
    <template #actions>
      <SegmentedControl
        label="Source"
        :model-value="spectrum.type"
        :options="SOURCES"
        @update:model-value="chooseSource"
      />
    </template>
    <NoticeBox v-if="dequal(spectrum, genericSpectrum(store.preview))" kind="info">
      This table is a generic shape for 0.3 g, from no code. Paste your own over it.
    </NoticeBox>
    <IdField
      v-if="spectrum.type === 'signal'"
      :id="spectrum.signal"
      label="Ground motion"
      hint="Each mode takes the motion's spectrum at its own damping ratio."
      :path="at('spectrum', 'signal')"
      :among="store.project.signals"
    />
    <IdField
      v-if="spectrum.type === 'design'"
      :id="spectrum.spectrum"
      label="Taken from"
      :hint="design && `${describeSpectrum(design)}. Select it in the tree to change it.`"
      :path="at('spectrum', 'spectrum')"
      :among="store.project.spectra"
    />
    <ProjectNumber label="Scale" :path="at('scale')" optional placeholder="1" />
    <FieldRow v-if="table" label="Unit" hint="What the values are in. Changing it does not convert them.">
      <SelectField v-bind="bound('Change unit', at('spectrum', 'unit'), table.unit)" :options="unitOptions" />
    </FieldRow>
    <div class="table-and-chart">
      <DataGrid
        v-if="source"
        class="points"
        :source="source"
        hint="Paste two columns from a spreadsheet. The spectrum is linear between the points, and is not adjusted for damping."
      />
      <SpectrumChart class="chart" :analysis="analysis" />
    </div>
  </PanelSection>
</template>

<style scoped>
.table-and-chart {
  display: flex;
  flex-wrap: wrap;
  gap: var(--gap);
}
.points {
  flex: 0 1 360px;
  max-height: 520px;
}
.chart {
  flex: 1 1 300px;
  min-width: 0;
}
</style>
