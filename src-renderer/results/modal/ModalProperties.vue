<script setup lang="ts">
import type { ModalResult } from '@shared/results';
import { computed } from 'vue';
import { type Fact } from '@shared/tables';
import FactList from '../../ui/FactList.vue';
import PanelSection from '../../ui/PanelSection.vue';
import { withUnit } from '@shared/presentation/results/quantities';
import type { FinishedRun } from '@shared/presentation/results/run';
import TrustPanel from '../TrustPanel.vue';
import { massFacts, modalChecks } from '@shared/presentation/results/modes';

const props = defineProps<{ run: FinishedRun<ModalResult> }>();

const facts = computed<Fact[]>(() => {
  const { rayleigh } = props.run.result;
  const { units } = props.run.inputs;
  return [
    ...massFacts(props.run.result, units),
    ['Rayleigh a₀', rayleigh && withUnit(rayleigh.mass, 'rate', units)],
    ['Rayleigh a₁', rayleigh && withUnit(rayleigh.stiffness, 'time', units)],
  ];
});
</script>

<template>
  <TrustPanel :checks="modalChecks(run.result)" :warnings="run.result.warnings" />
  <PanelSection title="Mass and damping"><FactList :facts="facts" /></PanelSection>
</template>
