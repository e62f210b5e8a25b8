<script setup lang="ts">
import { parameterFacts } from '@shared/presentation/results/parameters';
import { analysisOf } from '@shared/presentation/results/run';
import { studyChecks } from '@shared/presentation/results/studies/runs';
import { plural } from '@shared/format';
import type { Fact } from '@shared/tables';
import { computed } from 'vue';
import TrustPanel from '../results/TrustPanel.vue';
import FactList from '../ui/FactList.vue';
import PanelSection from '../ui/PanelSection.vue';
import type { ShownStudy } from './study-run';

const props = defineProps<{ run: ShownStudy }>();
const facts = computed((): Fact[] => {
  const { inputs, result } = props.run;
  return [
    ...parameterFacts(analysisOf(props.run), inputs),
    ['Found finished', result.reused > 0 ? plural(result.reused, 'run') : undefined],
  ];
});
</script>

<template>
  <TrustPanel v-if="run.status === 'done'" :checks="studyChecks(run.result)" :warnings="run.result.warnings" />
  <PanelSection title="What was run"><FactList :facts="facts" /></PanelSection>
</template>
