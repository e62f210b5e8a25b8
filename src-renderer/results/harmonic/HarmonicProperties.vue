<script setup lang="ts">
import { formatCount, formatNumber } from '@shared/format';
import type { FrequencyResponseAnalysis, HarmonicExcitation } from '@shared/project/analyses';
import { loadDimension } from '@shared/project/loads';
import { computed } from 'vue';
import { type Fact } from '@shared/tables';
import FactList from '../../ui/FactList.vue';
import PanelSection from '../../ui/PanelSection.vue';
import { loadPlace } from '@shared/presentation/results/loads';
import { largestOf, withUnit } from '@shared/presentation/results/quantities';
import { analysisOf } from '@shared/presentation/results/run';
import { solvedOn } from '@shared/presentation/results/trust';
import TrustPanel from '../TrustPanel.vue';
import { harmonicChecks, type HarmonicRun } from '@shared/presentation/results/harmonic';

const props = defineProps<{ run: HarmonicRun }>();

function loadText(load: HarmonicExcitation): string {
  const { model, units } = props.run.inputs;
  const amplitude = load.scale ?? 1;
  if (load.type === 'load-case') return `${formatNumber(amplitude)} × load case "${load.case}"`;
  const dimension = load.type === 'ground' ? 'acceleration' : loadDimension({ type: 'nodal', dof: load.dof });
  return `${withUnit(amplitude, dimension, units)} ${loadPlace(load, model)}`;
}

const facts = computed<Fact[]>(() => {
  const { frequencies, superposition } = props.run.result;
  const analysis = analysisOf(props.run) as FrequencyResponseAnalysis;
  const lowest = frequencies.reduce((least, frequency) => Math.min(least, frequency));
  const grid = Array.isArray(analysis.frequencies) ? 'as listed' : 'refined at resonances';
  return [
    ['Range', `${formatNumber(lowest)} to ${formatNumber(largestOf(frequencies))} Hz`],
    ['Frequencies', `${formatCount(frequencies.length)}, ${grid}`],
    ['Solved on', solvedOn(superposition)],
    ['Loads', analysis.excitations.map(loadText).join('; ')],
  ];
});
</script>

<template>
  <TrustPanel :checks="harmonicChecks(run)" :warnings="run.result.warnings" />
  <PanelSection title="What was run"><FactList :facts="facts" /></PanelSection>
</template>
