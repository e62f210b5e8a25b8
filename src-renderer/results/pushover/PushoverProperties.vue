<script setup lang="ts">
import type { PushoverResult } from '@shared/results';
import type { FinishedRun } from '../run';
import TrustPanel from '../TrustPanel.vue';

defineProps<{ run: FinishedRun<PushoverResult> }>();
</script>

<template>
  <TrustPanel :checks="[]" :warnings="run.result.warnings" />
</template>
