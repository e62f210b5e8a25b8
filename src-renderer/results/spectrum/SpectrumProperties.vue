<script setup lang="ts">
import { plural } from '@shared/format';
import { computed } from 'vue';
import { type Fact } from '@shared/tables';
import FactList from '../../ui/FactList.vue';
import PanelSection from '../../ui/PanelSection.vue';
import { scaleText, signalName } from '@shared/presentation/results/loads';
import { massFacts } from '@shared/presentation/results/modes';
import TrustPanel from '../TrustPanel.vue';
import { spectrumAnalysisOf, spectrumChecks, type SpectrumRun } from '@shared/presentation/results/spectra';

const props = defineProps<{ run: SpectrumRun }>();

const facts = computed<Fact[]>(() => {
  const { inputs, result } = props.run;
  const { spectrum, scale, direction } = spectrumAnalysisOf(props.run);
  const source =
    spectrum.type === 'table'
      ? `a table of ${plural(spectrum.periods.length, 'point')}`
      : spectrum.type === 'design'
        ? `"${spectrum.spectrum}"`
        : signalName(spectrum.signal, inputs);
  return [['Spectrum', scaleText(scale) + source], ['Direction', direction], ...massFacts(result.modes, inputs.units)];
});
</script>

<template>
  <TrustPanel :checks="spectrumChecks(run)" :warnings="run.result.warnings" />
  <PanelSection title="What was run"><FactList :facts="facts" /></PanelSection>
</template>
