<script setup lang="ts">
import { formatNumber, plural } from '@shared/format';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { METHOD_TITLES } from '@shared/project/methods';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import { type Fact } from '@shared/tables';
import FactList from '../../ui/FactList.vue';
import PanelSection from '../../ui/PanelSection.vue';
import { gravityText, loadPlace, scaleText, signalName } from '@shared/presentation/results/loads';
import { convergenceChecks } from '@shared/presentation/results/convergence';
import { stoppedEarly } from '@shared/presentation/results/springs';
import { analysisOf } from '@shared/presentation/results/run';
import { useRuns } from '../runs';
import { solvedOn } from '@shared/presentation/results/trust';
import TrustPanel from '../TrustPanel.vue';
import { historyChecks } from '@shared/presentation/results/history-checks';
import type { HistoryRun } from '@shared/presentation/results/histories';

const SYMBOLS: Record<string, string> = { beta: 'β', gamma: 'γ', theta: 'θ', alpha: 'α', rhoInfinity: 'ρ∞' };

const props = defineProps<{ run: HistoryRun }>();
const store = useProject();
const runs = useRuns();

const facts = computed<Fact[]>(() => {
  const { method, dt, steps, step, superposition } = props.run.result;
  const { excitations = [], initial = [], elastic } = analysisOf(props.run) as TimeHistoryAnalysis;
  const { name, ...parameters } = method;
  const settings = Object.entries(parameters).map(([key, value]) => `${SYMBOLS[key]} = ${formatNumber(value)}`);
  const loads = excitations.map((load) => {
    const place = loadPlace(load, props.run.inputs.model);
    return `${scaleText(load.scale)}${signalName(load.signal, props.run.inputs)} ${place}`;
  });
  return [
    ['Method', METHOD_TITLES[name] + (settings.length > 0 ? ` (${settings.join(', ')})` : '')],
    ['Solved on', solvedOn(superposition)],
    ['Steps', `${steps.toLocaleString('en-US')} of ${formatNumber(dt)} s${step.automatic ? ' (auto)' : ''}`],
    [stoppedEarly(props.run) ? 'Stopped at' : 'Duration', `${formatNumber(steps * dt)} s`],
    ['Loads', loads.join('; ')],
    ['Gravity', gravityText(props.run.inputs)],
    ['Laws', elastic ? 'Kept elastic' : undefined],
    ['Starts from', initial.length > 0 ? plural(initial.length, 'initial condition') : 'rest'],
  ];
});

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
      v-if="run.result.step.estimatedError === null && !run.outdated && run.status === 'done'"
      @click="estimateError"
    >
      Estimate the error
    </AppButton>
  </TrustPanel>
  <PanelSection title="What was run"><FactList :facts="facts" /></PanelSection>
</template>
