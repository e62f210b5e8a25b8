<script setup lang="ts">
import { DEFAULT_PUSHOVER_STEPS, type PushoverAnalysis } from '@shared/project/analyses';
import { computed } from 'vue';
import { type Fact } from '@shared/tables';
import FactList from '../../ui/FactList.vue';
import PanelSection from '../../ui/PanelSection.vue';
import { gravityText } from '@shared/presentation/results/loads';
import { convergenceChecks, stepsOf } from '@shared/presentation/results/convergence';
import { withUnit } from '@shared/presentation/results/quantities';
import { analysisOf } from '@shared/presentation/results/run';
import TrustPanel from '../TrustPanel.vue';
import { controlPlace, type PushoverRun } from '@shared/presentation/results/capacity';

const PATTERNS: Record<PushoverAnalysis['pattern'], string> = {
  uniform: 'Uniform',
  triangular: 'Triangular',
  'first-mode': 'First mode',
};

const props = defineProps<{ run: PushoverRun }>();

const facts = computed<Fact[]>(() => {
  const { run } = props;
  const { pattern, target, steps = DEFAULT_PUSHOVER_STEPS } = analysisOf(run) as PushoverAnalysis;
  return [
    ['Pattern', PATTERNS[pattern]],
    ['Controls', controlPlace(run)],
    ['Target', withUnit(target, 'length', run.inputs.units)],
    ['Steps', stepsOf(run) < steps ? `${stepsOf(run)} of ${steps}` : String(steps)],
    ['Gravity', gravityText(run.inputs) ?? 'None'],
  ];
});
</script>

<template>
  <TrustPanel :checks="convergenceChecks(run)" :warnings="run.result.warnings" />
  <PanelSection title="What was run"><FactList :facts="facts" /></PanelSection>
</template>
