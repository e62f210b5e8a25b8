<script setup lang="ts">
import { useProject } from '../project/store';
import { kindOf } from './kinds';

const store = useProject();
</script>

<template>
  <component :is="kindOf(store.project.model).editor" :model="store.project.model" />
</template>
