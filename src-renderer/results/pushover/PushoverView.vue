<script setup lang="ts">
import StoredTablesTab from '../fields/StoredTablesTab.vue';
import ResultTabs from '../ResultTabs.vue';
import type { Run } from '../run';

defineProps<{ run: Run }>();
</script>

<template>
  <ResultTabs :run="run" :tabs="[{ label: 'Tables', view: StoredTablesTab }]" />
</template>
