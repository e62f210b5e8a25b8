<script setup lang="ts">
import type { Output, Quantity } from '@shared/project/outputs';
import { computed } from 'vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { askedOutputs } from '@shared/presentation/results/outputs';
import type { Run } from '@shared/presentation/results/run';

const props = defineProps<{ run: Run & { result: { type: keyof typeof REASONS; outputs: object } } }>();

const NOT_LINEAR: Quantity[] = ['stress-max', 'stress-min', 'von-mises'];

function spectralReason({ quantity }: Output): string {
  if (NOT_LINEAR.includes(quantity)) return 'principal and von Mises stresses cannot be combined from peaks of modes';
  if (quantity === 'acceleration') return 'a spectrum gives absolute accelerations, not relative ones';
  if (quantity === 'absolute-acceleration') return 'a support takes part in no mode';
  return 'a spectrum gives no velocities, nor the damping forces that depend on them';
}

const REASONS = {
  static: () => 'a static analysis has no velocities, accelerations or damper forces',
  pushover: () => 'a pushover has no velocities, accelerations or damper forces',
  'response-spectrum': spectralReason,
  'frequency-response': () => 'principal and von Mises stresses do not vary harmonically',
};

const groups = computed(() => {
  const { type, outputs } = props.run.result;
  const names = new Map<string, string[]>();
  for (const output of askedOutputs(props.run)) {
    if (Object.hasOwn(outputs, output.id)) continue;
    const reason = REASONS[type](output);
    names.set(reason, [...(names.get(reason) ?? []), `"${output.id}"`]);
  }
  return [...names].map(([reason, ids]) => `${ids.join(', ')} ${ids.length > 1 ? 'are' : 'is'} left out: ${reason}.`);
});
</script>

<template>
  <NoticeBox v-if="groups.length > 0">
    <p v-for="text in groups" :key="text">{{ text }}</p>
  </NoticeBox>
</template>
