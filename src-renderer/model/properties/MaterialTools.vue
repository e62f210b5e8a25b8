<script setup lang="ts">
import { Library } from '@lucide/vue';
import { ref } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import MaterialDialog from './MaterialDialog.vue';

defineProps<{ row: number }>();
const choosing = ref(false);
</script>

<template>
  <AppButton variant="quiet" :icon="Library" @click="choosing = true">Common materials…</AppButton>
  <MaterialDialog v-if="choosing" @close="choosing = false" />
</template>
