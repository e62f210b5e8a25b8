<script setup lang="ts">
import type { Job } from '../ipc/job';
import AppButton from './AppButton.vue';
import NoticeBox from './NoticeBox.vue';

defineProps<{ job: Job }>();
</script>

<template>
  <div v-if="job.progress" class="row" role="status">
    <progress :value="job.progress.fraction" aria-label="Progress" />
    <span class="muted truncate spacer">{{ job.progress.stage }}</span>
    <AppButton @click="job.cancel">Cancel</AppButton>
  </div>
  <NoticeBox v-for="{ message } in job.problems" :key="message" kind="error">{{ message }}</NoticeBox>
</template>
