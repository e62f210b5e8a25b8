<script setup lang="ts">
import { historyFacts } from '@shared/presentation/results/parameters';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import FactList from '../../ui/FactList.vue';
import PanelSection from '../../ui/PanelSection.vue';
import { convergenceChecks } from '@shared/presentation/results/convergence';
import { useRuns } from '../runs';
import TrustPanel from '../TrustPanel.vue';
import { historyChecks } from '@shared/presentation/results/history-checks';
import type { HistoryRun } from '@shared/presentation/results/histories';

const props = defineProps<{ run: HistoryRun }>();
const store = useProject();
const runs = useRuns();

const facts = computed(() => historyFacts(props.run));

function estimateError(): void {
  store.edit('Estimate the error', (draft) => {
    const analysis = draft.analyses?.find(({ id }) => id === props.run.analysisId);
    if (analysis?.type === 'time-history') analysis.estimateError = true;
  });
  void runs.run(props.run.analysisId);
}
</script>

<template>
  <TrustPanel :checks="[...convergenceChecks(run), ...historyChecks(run.result)]" :warnings="run.result.warnings">
    <AppButton
      v-if="run.result.step.estimatedError === null && !run.outdated && !run.member && run.status === 'done'"
      @click="estimateError"
    >
      Estimate the error
    </AppButton>
  </TrustPanel>
  <PanelSection title="What was run"><FactList :facts="facts" /></PanelSection>
</template>
