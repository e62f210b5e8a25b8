<script setup lang="ts">
import { Pencil, Shapes } from '@lucide/vue';
import { shallowRef } from 'vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import { planeOf } from '../plane/tables/columns';
import SectionDialog from './SectionDialog.vue';

defineProps<{ row: number }>();
const store = useProject();
const shaping = shallowRef<{ index?: number }>();
</script>

<template>
  <AppButton variant="quiet" :icon="Shapes" @click="shaping = {}">From a shape…</AppButton>
  <AppButton
    variant="quiet"
    :icon="Pencil"
    :disabled="!planeOf(store.project).sections?.[row]"
    @click="shaping = { index: row }"
  >
    Edit shape…
  </AppButton>
  <SectionDialog v-if="shaping" :index="shaping.index" @close="shaping = undefined" />
</template>
