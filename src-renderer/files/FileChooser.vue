<script setup lang="ts">
import { question } from './choose';
import FileBrowser from './FileBrowser.vue';
</script>

<template>
  <FileBrowser v-if="question" :key="question.purpose" :question="question" />
</template>
