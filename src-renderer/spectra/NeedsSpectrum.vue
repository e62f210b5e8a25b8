<script setup lang="ts">
import { Spline } from '@lucide/vue';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import { SPECTRUM_ACTIONS } from './new-spectrum';

defineProps<{ text: string }>();
</script>

<template>
  <EmptyState :icon="Spline" title="The project has no design spectrum" :text="text">
    <AppButton v-for="{ label, run } in SPECTRUM_ACTIONS" :key="label" @click="run">{{ label }}</AppButton>
  </EmptyState>
</template>
