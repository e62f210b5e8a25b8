<script setup lang="ts">
import { pendingImports } from './import';
import ImportForm from './ImportForm.vue';
</script>

<template>
  <ImportForm v-if="pendingImports[0]" :key="pendingImports[0].key" :pending="pendingImports[0]" />
</template>
