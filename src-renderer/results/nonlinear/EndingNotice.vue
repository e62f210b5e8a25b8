<script setup lang="ts">
import { formatPercent } from '@shared/format';
import NoticeBox from '../../ui/NoticeBox.vue';
import { progressText } from '@shared/presentation/results/convergence';
import type { NonlinearRun } from '@shared/presentation/results/springs';

/** Says why a run stopped short. `reason` is the engine's, for one that did not converge. */
defineProps<{ run: NonlinearRun; reason?: string }>();
</script>

<template>
  <NoticeBox v-if="run.status === 'incomplete'" class="ending incomplete" kind="error">
    <strong>Incomplete: this run did not converge, and ends at {{ progressText(run) }}.</strong>
    Its peaks may be too low, so do not use them for design.
    <p>{{ reason }}</p>
  </NoticeBox>
  <NoticeBox v-else-if="run.result.collapse" class="ending" kind="warning">
    <strong>
      Collapse: {{ run.result.storeys ? `storey ${run.result.collapse.storey}` : 'the sway of the top' }} passed the
      drift limit of {{ formatPercent(run.result.collapse.driftLimit, 3) }} at
      {{ progressText(run, run.result.collapse.at) }}.
    </strong>
    The run was stopped there. Every step converged, so this is the model’s response and not a numerical failure.
  </NoticeBox>
</template>

<style scoped>
.ending {
  border: 1px solid var(--tone);
}
.incomplete {
  border-left-width: 5px;
}
</style>
