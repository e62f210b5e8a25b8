<script setup lang="ts">
import { plural } from '@shared/format';
import type { StaticAnalysis } from '@shared/project/analyses';
import { computed } from 'vue';
import { type Fact } from '@shared/tables';
import FactList from '../../ui/FactList.vue';
import PanelSection from '../../ui/PanelSection.vue';
import { scaleText } from '@shared/presentation/results/loads';
import { analysisOf } from '@shared/presentation/results/run';
import TrustPanel from '../TrustPanel.vue';
import { staticChecks, type StaticRun } from '@shared/presentation/results/statics';

const props = defineProps<{ run: StaticRun }>();

const facts = computed<Fact[]>(() => {
  const { loads = [], cases = [] } = analysisOf(props.run) as StaticAnalysis;
  return [
    ['Theory', 'Linear, with small displacements'],
    ['Load cases', cases.map((share) => `${scaleText(share.scale)}"${share.case}"`).join('; ')],
    ['Loads', loads.length > 0 ? plural(loads.length, 'nodal load') : undefined],
  ];
});
</script>

<template>
  <TrustPanel :checks="staticChecks(run.result)" :warnings="run.result.warnings" />
  <PanelSection title="What was run"><FactList :facts="facts" /></PanelSection>
</template>
